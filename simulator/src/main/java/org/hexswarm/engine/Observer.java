package org.hexswarm.engine;

import org.hexswarm.program.State;
import org.hexswarm.program.VerifiedImage;

/** Asks a program about a state: runs one of its observers as if the particle were contracted and alone. */
public final class Observer {
    private final Engine engine;
    private final Activation activation;
    private State state = State.ZERO;

    public Observer(VerifiedImage image, Engine engine) {
        this.engine = engine;
        this.activation = new Activation(image, new Solitude());
    }

    /**
     * The argument is ignored unless the function takes one.
     *
     * @throws TrapException if the function traps
     */
    public int ask(int function, int argument, State about) {
        state = about;
        activation.begin();
        return engine.run(function, argument, activation);
    }

    private final class Solitude implements Neighborhood {
        @Override
        public int self() {
            return 0;
        }

        @Override
        public int expansionPort() {
            return NONE;
        }

        @Override
        public int neighbor(int edge) {
            return NONE;
        }

        @Override
        public boolean touchesHead(int edge) {
            return false;
        }

        @Override
        public int backPort(int edge) {
            return NONE;
        }

        @Override
        public boolean isExpanded(int particle) {
            return false;
        }

        @Override
        public void readState(int particle, long[] into, int at) {
            state.copyTo(into, at, State.WORDS);
        }
    }
}
