/** The module's side of the protocol in Java: the twin of the C core, and like it written against a small board. */
package org.hexswarm.module;
