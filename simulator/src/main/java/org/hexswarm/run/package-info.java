/** One execution: a {@link org.hexswarm.run.Start}, run by a {@link org.hexswarm.run.Simulation}, and judged. */
package org.hexswarm.run;
