/** One thread and one clock, real or virtual, so that a dry run and a deployment are the same code. */
package org.hexswarm.loop;
