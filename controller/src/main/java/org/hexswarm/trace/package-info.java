/** Writes a run to a trace and reads it back. docs/traces.md describes the file. */
package org.hexswarm.trace;
