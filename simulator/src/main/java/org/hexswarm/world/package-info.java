/** Where the particles are and what they hold, the rules of movement, and who must wake when a cell changes. */
package org.hexswarm.world;
