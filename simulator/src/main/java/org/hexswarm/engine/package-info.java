/**
 * The machine that runs a program for one activation. {@link org.hexswarm.engine.Interpreter} is the reference.
 * {@code CompilingEngine} gives the same results faster: {@code Specializer} works out what is known about each
 * reference, {@code StepBound} what the step budget allows, and {@code ClassGenerator} writes JVM bytecode from both.
 */
package org.hexswarm.engine;
