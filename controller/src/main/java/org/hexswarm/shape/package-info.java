/** Where particles start: generated shapes, the swarm that a swarm file describes, and pictures of either as text. */
package org.hexswarm.shape;
