/** The sizes by which the paper bounds running times, each found in close to linear time. */
package org.hexswarm.shape.measure;
