/** Chains of particles that follow one another, for Collect and for any other algorithm. */
package org.hexswarm.algorithm.tow;
