/** Seeded orders of activation. None looks at a state. */
package org.hexswarm.schedule;
