/** The triangular grid: cells, directions, moves and shapes. */
package org.hexswarm.lattice;
