package org.hexswarm.world;

import java.util.Objects;
import org.hexswarm.program.State;
import org.jspecify.annotations.Nullable;

/**
 * The states of a world's particles. Each is either spelled out here, or is known by the number that the particle's
 * {@link Occupant} holds. A large swarm has few distinct states, so with numbers all that it can sense lies in its cells.
 */
final class States {
    private final int words;
    private final long[] spelledOut;
    private final long[] scratch = new long[State.WORDS];
    private @Nullable StateNumbers numbers;

    States(int particles, int words) {
        this.words = words;
        this.spelledOut = new long[particles * words];
    }

    StateNumbers numbers() {
        return Objects.requireNonNull(numbers);
    }

    /** No particle may hold one of the old. */
    void startNumbers() {
        numbers = new StateNumbers();
    }

    long word(int particle, int number, int word) {
        return number == StateNumbers.NONE
                ? spelledOut[particle * words + word]
                : numbers().word(number, word);
    }

    /** Not a loop: for so few words, setting one up would cost more than the copying. */
    void read(int particle, int number, long[] into, int at) {
        if (number != StateNumbers.NONE) {
            numbers().read(number, into, at);
            return;
        }
        int from = particle * words;
        if (words > 0) {
            into[at] = spelledOut[from];
        }
        if (words > 1) {
            into[at + 1] = spelledOut[from + 1];
        }
        if (words > 2) {
            into[at + 2] = spelledOut[from + 2];
        }
        if (words > 3) {
            into[at + 3] = spelledOut[from + 3];
        }
    }

    /** The number for a state that is spelled out. */
    int number(int particle) {
        read(particle, StateNumbers.NONE, scratch, 0);
        return numbers().of(scratch);
    }

    void spellOut(int particle, int number) {
        for (int word = 0; word < words; word++) {
            setWord(particle, word, numbers().word(number, word));
        }
    }

    void set(int particle, State state) {
        state.copyTo(spelledOut, particle * words, words);
    }

    void setWord(int particle, int word, long bits) {
        spelledOut[particle * words + word] = bits;
    }
}
