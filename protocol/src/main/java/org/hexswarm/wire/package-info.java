/** What both ends of the wire share: frames, views and patches, as {@code docs/protocol.md} defines them. No I/O. */
package org.hexswarm.wire;
