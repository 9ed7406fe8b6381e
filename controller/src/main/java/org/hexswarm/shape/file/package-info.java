/** Shape and swarm files: our own formats and those of other tools. {@code Shapes} is the way in. */
package org.hexswarm.shape.file;
