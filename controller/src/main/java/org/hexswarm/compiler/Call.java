package org.hexswarm.compiler;

import java.util.List;

/** A method and the kinds of its arguments, the receiver first. Each such pair becomes a function of its own. */
record Call(Method method, List<Kind> arguments) {}
