/**
 * The programs of Dufoulon, Kutten and Moses, <i>Efficient Deterministic Leader Election for Programmable Matter</i>.
 * {@code docs/algorithms.md} maps the paper to these classes and says where they depart from it.
 */
package org.hexswarm.algorithm;
