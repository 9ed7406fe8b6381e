/**
 * The controller's side of the protocol: lines that carry one exchange at a time, discovery, requests that take effect
 * once, and upload. It knows modules by id, and nothing of cells or programs' meaning.
 */
package org.hexswarm.link;
