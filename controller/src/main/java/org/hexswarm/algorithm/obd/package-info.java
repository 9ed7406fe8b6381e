/** Primitive OBD: outer-boundary detection. */
package org.hexswarm.algorithm.obd;
