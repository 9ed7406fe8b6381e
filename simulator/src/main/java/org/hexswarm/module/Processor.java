package org.hexswarm.module;

import org.hexswarm.engine.Activation;
import org.hexswarm.engine.Neighborhood;
import org.hexswarm.engine.Observer;
import org.hexswarm.engine.TrapException;
import org.hexswarm.module.Machines.Machine;
import org.hexswarm.program.State;
import org.hexswarm.proto.Light;
import org.hexswarm.proto.Reply;
import org.hexswarm.wire.View;
import org.hexswarm.wire.Wire;

/** Runs a module's program on its view, which is all that it knows of the swarm. */
final class Processor {
    private final Machine machine;
    private final View view;
    private final Activation activation;
    private final Observer observer;

    Processor(Machine machine) {
        this.machine = machine;
        this.view = new View(machine.image().stateBytes());
        this.activation = new Activation(machine.image(), new Seats());
        this.observer = new Observer(machine.image(), machine.engine());
    }

    View view() {
        return view;
    }

    void activate(Reply.Builder report) {
        try {
            activation.begin();
            machine.engine().run(machine.image().message().getActivate(), 0, activation);
        } catch (TrapException trap) {
            report.setTrap(trap.trap()).setTrapAddress(trap.address());
            return;
        }
        View before = view.copy();
        for (int slot = 0; slot < activation.slots(); slot++) {
            view.setState(activation.particle(slot), activation.state(slot));
        }
        report.setWrites(before.patchTo(view, Wire.MAX_REPLY_BYTES))
                .setMove(activation.move().code());
    }

    Light light() {
        try {
            int shown = observer.ask(machine.image().message().getLight(), 0, view.state(View.OWN_SEAT));
            Light light = Light.forNumber(shown);
            return light == null ? Light.LIGHT_OFF : light;
        } catch (TrapException trap) {
            return Light.LIGHT_OFF;
        }
    }

    /** The view as the machine wants it, with seats standing for particles. */
    private final class Seats implements Neighborhood {
        @Override
        public int self() {
            return View.OWN_SEAT;
        }

        @Override
        public int expansionPort() {
            return view.expansionPort();
        }

        @Override
        public int neighbor(int edge) {
            return view.seatAt(edge) == View.OWN_SEAT ? NONE : view.seatAt(edge);
        }

        @Override
        public boolean touchesHead(int edge) {
            return view.touchesHead(edge);
        }

        @Override
        public int backPort(int edge) {
            return view.backPort(edge);
        }

        @Override
        public boolean isExpanded(int seat) {
            return view.isExpanded(seat);
        }

        @Override
        public void readState(int seat, long[] into, int at) {
            view.state(seat).copyTo(into, at, State.WORDS);
        }
    }
}
