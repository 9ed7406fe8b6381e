/** What a swarm looks like, and pictures of it in SVG. */
package org.hexswarm.picture;
