/** The program format: instructions, the verifier, and the states that programs work on. See {@code docs/machine.md}. */
package org.hexswarm.program;
