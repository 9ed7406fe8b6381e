/** Algorithm Collect, which reconnects the swarm after DLE. */
package org.hexswarm.algorithm.collect;
