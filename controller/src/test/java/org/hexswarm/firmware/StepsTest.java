package org.hexswarm.firmware;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hexswarm.catalog.Programs;
import org.hexswarm.engine.Activation;
import org.hexswarm.engine.Interpreter;
import org.hexswarm.program.VerifiedProgram;
import org.hexswarm.run.Outcome;
import org.hexswarm.run.RunListener;
import org.hexswarm.run.Settings;
import org.hexswarm.run.Simulation;
import org.hexswarm.run.Start;
import org.hexswarm.schedule.Policy;
import org.hexswarm.shape.file.Shapes;
import org.hexswarm.world.Surroundings;
import org.junit.jupiter.api.Test;

/** Measures the longest activation, which decides how long a small processor keeps the controller waiting. */
class StepsTest {
    private static final List<String> SHAPES =
            List.of("line:1", "line:12", "ring:3", "rings:4", "hexagon:3", "spiral:30", "comb:30", "blob:60");

    private final VerifiedProgram election = Programs.load("election");

    @Test
    void theLongestActivationOfElectionUsesUnderHalfItsBudget() {
        int most = 0;
        for (String shape : SHAPES) {
            for (Policy policy : Policy.values()) {
                most = Math.max(most, mostSteps(new Start(election, Shapes.load(shape, 1), 1), policy));
            }
        }
        System.out.println("Most steps in an activation of election: " + most);
        assertThat(most).isBetween(100, election.image().stepBudget() / 2);
    }

    private int mostSteps(Start start, Policy policy) {
        Simulation simulation = new Simulation(start, Settings.DEFAULT.with(policy, 1), RunListener.NONE);
        Interpreter interpreter = new Interpreter(election.image());
        Surroundings surroundings = new Surroundings(simulation.world());
        Activation activation = new Activation(election.image(), surroundings);
        int most = 0;
        for (int particle = simulation.next(); particle != Simulation.ENDED; particle = simulation.next()) {
            surroundings.center(particle);
            activation.begin();
            interpreter.run(election.image().message().getActivate(), 0, activation);
            most = Math.max(most, interpreter.steps());
            simulation.activate(particle);
        }
        assertThat(simulation.result().outcome()).isEqualTo(Outcome.DONE);
        return most;
    }
}
