/** Exhaustive search: every small shape, and every interleaving of activations on one. */
package org.hexswarm.explore;
