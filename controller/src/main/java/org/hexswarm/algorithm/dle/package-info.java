/** Algorithm DLE: leader election by erosion. */
package org.hexswarm.algorithm.dle;
