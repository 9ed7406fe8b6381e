package org.hexswarm.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntBiFunction;
import org.hexswarm.engine.EngineKind;
import org.hexswarm.engine.Observer;
import org.hexswarm.engine.TrapException;
import org.hexswarm.lattice.Direction;
import org.hexswarm.program.Field;
import org.hexswarm.program.State;
import org.hexswarm.program.Status;
import org.hexswarm.program.VerifiedProgram;
import org.hexswarm.proto.Description;
import org.hexswarm.proto.Description.Hint.Target;

/**
 * Asks a program what its states look like. A particle has the colour of its status, and the program's hints paint over
 * that. A program without hints is coloured by one of its fields.
 */
public final class Palette {
    /** For swatches that name no colour: Okabe and Ito's, which colour-blind people tell apart, and a grey. */
    public static final List<Integer> COLORS =
            List.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xF0E442, 0x56B4E9, 0x555555);

    private static final int NOTHING = -1;

    /** In the order of {@link Status}. */
    private static final List<Swatch> STATUSES = List.of(
            new Swatch(Target.BODY, "undecided", 0xE69F00),
            new Swatch(Target.BODY, "follower", 0xA6D4F2),
            new Swatch(Target.BODY, "leader", 0x14213D));

    private final Observer observer;
    private final int status;
    private final List<Swatch> swatches = new ArrayList<>(STATUSES);
    private final List<Layer> layers = new ArrayList<>();
    private int colorsUsed;

    /** For a state and a port, a choice among a run of swatches. */
    private record Layer(Target target, int first, int count, ToIntBiFunction<State, Integer> choice) {
        int swatchAt(State state, int port) {
            int chosen = choice.applyAsInt(state, port);
            return chosen >= 0 && chosen < count ? first + chosen : NOTHING;
        }
    }

    public Palette(VerifiedProgram program) {
        this.observer = new Observer(program.image(), EngineKind.COMPILED.create(program.image()));
        this.status = program.description().getStatus();
        program.description().getHintsList().forEach(this::addHint);
        if (layers.isEmpty()) {
            mostTelling(program.fields())
                    .ifPresent(field -> addField(field, program.image().initialState()));
        }
    }

    private void addHint(Description.Hint hint) {
        Target target = hint.getTarget();
        layers.add(new Layer(
                target,
                swatches.size(),
                hint.getSwatchesCount(),
                (state, port) -> ask(hint.getFunction(), port, state)));
        for (Description.Swatch swatch : hint.getSwatchesList()) {
            swatches.add(new Swatch(target, swatch.getLabel(), swatch.hasColor() ? swatch.getColor() : nextColor()));
        }
    }

    /** Not in an array if possible, and then an enum before a number before a flag. */
    private static Optional<Field> mostTelling(List<Field> fields) {
        List<String> statuses = Arrays.stream(Status.values()).map(Status::name).toList();
        return fields.stream()
                .filter(field -> !field.constants().equals(statuses))
                .min(Comparator.<Field, Boolean>comparing(field -> field.name().contains("["))
                        .thenComparing(field -> field.constants().isEmpty())
                        .thenComparing(Field::isBoolean));
    }

    /** The field's first value lets the status show. Colours repeat, which draws contours on a distance. */
    private void addField(Field field, State initial) {
        int values = field.constants().isEmpty()
                ? 1 << field.width()
                : field.constants().size();
        int count = field.constants().isEmpty() ? Math.min(values, COLORS.size()) : values;
        layers.add(new Layer(
                Target.BODY,
                swatches.size(),
                count,
                (state, port) -> field.bits(state) == field.bits(initial) ? NOTHING : field.bits(state) % count));
        for (int bits = 0; bits < count; bits++) {
            Object value = field.value(State.ZERO.with(field.offset(), field.width(), bits));
            String more = bits + count < values ? ", " + (bits + count + field.min()) + ", ..." : "";
            swatches.add(new Swatch(Target.BODY, field.name() + " = " + value + more, nextColor()));
        }
    }

    private int nextColor() {
        return COLORS.get(colorsUsed++ % COLORS.size());
    }

    public List<Swatch> swatches() {
        return List.copyOf(swatches);
    }

    public Look lookOf(State state) {
        int answer = ask(status, 0, state);
        boolean leader = answer == Status.LEADER.ordinal();
        int body = topmost(Target.BODY, state, 0);
        if (body == NOTHING) {
            body = answer >= 0 && answer < STATUSES.size() ? answer : Status.UNDECIDED.ordinal();
        }
        List<Look.Mark> marks = new ArrayList<>();
        for (Target target : List.of(Target.CELL, Target.FACE, Target.ARROW)) {
            for (int port = 0; port < Direction.COUNT; port++) {
                int swatch = topmost(target, state, port);
                if (swatch != NOTHING) {
                    marks.add(new Look.Mark(port, swatch));
                }
            }
        }
        return new Look(body, leader, List.copyOf(marks));
    }

    private int topmost(Target target, State state, int port) {
        for (int layer = layers.size() - 1; layer >= 0; layer--) {
            int swatch =
                    layers.get(layer).target() == target ? layers.get(layer).swatchAt(state, port) : NOTHING;
            if (swatch != NOTHING) {
                return swatch;
            }
        }
        return NOTHING;
    }

    /** A hint that traps draws nothing: a broken program is the one that most needs looking at. */
    private int ask(int function, int port, State state) {
        try {
            return observer.ask(function, port, state);
        } catch (TrapException trap) {
            return NOTHING;
        }
    }
}
