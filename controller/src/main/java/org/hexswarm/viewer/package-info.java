/**
 * The viewer: a trace becomes a film, and the film and the scripts among this package's resources become one page. It
 * knows no program.
 */
package org.hexswarm.viewer;
