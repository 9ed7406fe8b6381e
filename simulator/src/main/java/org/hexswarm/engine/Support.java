package org.hexswarm.engine;

import org.hexswarm.lattice.Direction;
import org.hexswarm.program.Bits;
import org.hexswarm.proto.Trap;

/**
 * What generated code calls, by name. The activation comes last because the operands are on the stack already. HotSpot
 * inlines these and folds their constant arguments.
 */
final class Support {
    private Support() {}

    /** Which trap it is does not matter: the interpreter will say. */
    static RuntimeException giveUp() {
        return new TrapException(Trap.TRAP_NONE);
    }

    static void allow(int steps, Activation activation) {
        activation.stepsLeft = steps;
        spend(0, activation);
    }

    static void spend(int steps, Activation activation) {
        activation.stepsLeft -= steps;
        if (activation.stepsLeft < 0) {
            throw giveUp();
        }
    }

    static int port(int turns) {
        return Direction.wrap(turns);
    }

    static int divisor(int value) {
        if (value == 0) {
            throw giveUp();
        }
        return value;
    }

    static int nonNull(int reference) {
        if (reference < 0) {
            throw giveUp();
        }
        return reference;
    }

    static int scale(int index, int length, int stride) {
        if (index < 0 || index >= length) {
            throw giveUp();
        }
        return index * stride;
    }

    // For references that are known to be good, and "in word" where the field's place in its word is known too.

    static int loadInWord(int reference, int offset, int shift, int mask, Activation activation) {
        activation.noteRead(reference);
        return (int) (activation.memory[(reference + offset) >>> 6] >>> shift) & mask;
    }

    static int loadInState(int reference, int offset, int width, Activation activation) {
        activation.noteRead(reference);
        return Bits.get(activation.memory, reference + offset, width);
    }

    static void storeInWord(int reference, int value, int offset, int max, int shift, int mask, Activation activation) {
        activation.storeInWord((reference + offset) >>> 6, shift, mask, value, max);
    }

    static void storeInState(int reference, int value, int offset, int max, int width, Activation activation) {
        activation.storeAt(reference + offset, width, value, max);
    }

    // With every check.

    static int load(int reference, int offset, int width, Activation activation) {
        return activation.load(reference, offset, width);
    }

    static void store(int reference, int value, int offset, int max, Activation activation) {
        activation.store(reference, value, offset, max);
    }

    static int part(int reference, int offset, Activation activation) {
        return activation.part(reference, offset);
    }

    static int element(int reference, int index, int length, int stride, Activation activation) {
        return activation.element(reference, index, length, stride);
    }

    static boolean occupied(int own, int port, int end, Activation activation) {
        return activation.occupied(own, port, end);
    }

    static int neighbor(int own, int port, int end, Activation activation) {
        return activation.neighbor(own, port, end);
    }

    static boolean touchesHead(int own, int port, int end, Activation activation) {
        return activation.touchesHead(own, port, end);
    }

    static int backPort(int own, int port, int end, Activation activation) {
        return activation.backPort(own, port, end);
    }

    static boolean expanded(int reference, Activation activation) {
        return activation.expanded(reference);
    }

    static int expansionPort(int own, Activation activation) {
        return activation.expansionPort(own);
    }

    static void move(int own, int port, int kind, Activation activation) {
        activation.requestMove(own, port, kind);
    }

    static boolean object(int own, int port, int end, Activation activation) {
        return activation.object(own, port, end);
    }

    static int random(int bound, Activation activation) {
        return activation.random(bound);
    }
}
