/**
 * What particle logic is written against. Start with {@link org.hexswarm.particle.Algorithm}; {@code docs/writing.md}
 * is the guide.
 */
package org.hexswarm.particle;
