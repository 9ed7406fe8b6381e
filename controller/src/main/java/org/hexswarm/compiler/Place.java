package org.hexswarm.compiler;

/** A line of source. */
record Place(String file, int line) {
    /** The complaint says what is wrong, then what to write instead. */
    CompileException refuse(String complaint) {
        return new CompileException(file + ":" + line + ": " + complaint);
    }
}
