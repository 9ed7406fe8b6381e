package org.hexswarm.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hexswarm.catalog.Programs;
import org.hexswarm.lattice.Cell;
import org.hexswarm.lattice.Shape;
import org.hexswarm.program.Field;
import org.hexswarm.program.State;
import org.hexswarm.program.VerifiedProgram;
import org.hexswarm.proto.Description.Hint.Target;
import org.hexswarm.shape.file.Shapes;
import org.hexswarm.testing.Sources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PictureTest {
    /** Linear RGB as seen with normal vision, and without each kind of cone (Machado, Oliveira and Fernandes). */
    private static final double[][][] VISIONS = {
        {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}},
        {{0.152, 1.053, -0.205}, {0.115, 0.786, 0.099}, {-0.004, -0.048, 1.052}},
        {{0.367, 0.861, -0.228}, {0.280, 0.673, 0.047}, {-0.012, 0.043, 0.969}},
        {{1.256, -0.077, -0.179}, {-0.078, 0.931, 0.148}, {0.005, 0.691, 0.304}}
    };

    /** To XYZ, as shares of white. */
    private static final double[][] XYZ = {{0.434, 0.376, 0.190}, {0.213, 0.715, 0.072}, {0.018, 0.109, 0.873}};

    /** In CIELAB, where about 2 is just noticeable. */
    private static final double CLEARLY_APART = 15;

    @Test
    void colourBlindPeopleCanTellTheColoursOfOneKindApart() {
        assertApart(Palette.COLORS);
        for (String program : Programs.BUILT_IN) {
            List<Swatch> swatches = new Palette(Programs.load(program)).swatches();
            for (Target target : Target.values()) {
                assertApart(swatches.stream()
                        .filter(swatch -> swatch.target() == target)
                        .map(Swatch::color)
                        .distinct()
                        .toList());
            }
        }
    }

    private static void assertApart(List<Integer> colors) {
        for (double[][] vision : VISIONS) {
            for (int i = 0; i < colors.size(); i++) {
                for (int j = 0; j < i; j++) {
                    double[] a = lab(colors.get(i), vision);
                    double[] b = lab(colors.get(j), vision);
                    assertThat(Math.hypot(a[0] - b[0], Math.hypot(a[1] - b[1], a[2] - b[2])))
                            .as("%06x and %06x", colors.get(i), colors.get(j))
                            .isGreaterThan(CLEARLY_APART);
                }
            }
        }
    }

    private static double[] lab(int color, double[][] vision) {
        double[] linear = IntStream.of(16, 8, 0)
                .mapToDouble(shift -> Math.pow((color >> shift & 0xFF) / 255.0, 2.2))
                .toArray();
        double[] f =
                Arrays.stream(times(XYZ, times(vision, linear))).map(Math::cbrt).toArray();
        return new double[] {116 * f[1] - 16, 500 * (f[0] - f[1]), 200 * (f[1] - f[2])};
    }

    private static double[] times(double[][] matrix, double[] v) {
        return Arrays.stream(matrix)
                .mapToDouble(row -> Math.max(0, Math.min(1, row[0] * v[0] + row[1] * v[1] + row[2] * v[2])))
                .toArray();
    }

    @Test
    void aProgramWithoutHintsIsColouredByItsEnumOrElseItsNumber(@TempDir Path directory) {
        assertThat(labelsByValue(
                        directory,
                        "@Range(max = 3) int n; enum Job { IDLE, BUSY, OFF } Job job = Job.IDLE;",
                        "job",
                        0,
                        2))
                .containsExactly("undecided", "job = OFF");
        assertThat(labelsByValue(directory, "@Range(max = 100) int hops;", "hops", 0, 1, 9))
                .containsExactly("undecided", "hops = 1, 8, ...", "hops = 2, 9, ...");
    }

    @Test
    void aHintThatTrapsDrawsNothing(@TempDir Path directory) {
        String members = "@Range(max = 3) int n; enum Odd { YES }"
                + " @Draw(Draw.On.BODY) Odd odd() { return 3 / n == 3 ? Odd.YES : null; }";
        assertThat(labelsByValue(directory, members, "n", 0, 1, 2)).containsExactly("undecided", "yes", "undecided");
    }

    private static List<String> labelsByValue(Path directory, String members, String name, int... values) {
        VerifiedProgram program = Programs.load(
                Sources.write(directory, "", members, "done = true;").toString());
        Palette palette = new Palette(program);
        Field field = program.field(name);
        return IntStream.of(values)
                .mapToObj(bits -> palette.lookOf(State.ZERO.with(field.offset(), field.width(), bits)))
                .map(look -> palette.swatches().get(look.body()).label())
                .toList();
    }

    @Test
    void anAreaTakesInTheEmptySpaceThatItEncloses() {
        Shape shape = Shapes.load("ring:4", 1);
        List<Cell> ring = new ArrayList<>(
                IntStream.range(0, shape.size()).mapToObj(shape::cell).toList());
        assertThat(cellsFilled(ring, List.of())).isEqualTo(61);
        assertThat(cellsFilled(ring, List.of(new Cell(1, 1)))).isEqualTo(24);
        for (int open = 0; open < ring.size(); open++) {
            List<Cell> broken = new ArrayList<>(ring);
            broken.remove(open);
            assertThat(cellsFilled(broken, List.of()))
                    .as("open at %s", ring.get(open))
                    .isEqualTo(23);
        }
    }

    private static int cellsFilled(List<Cell> cells, List<Cell> particles) {
        Area area = new Area();
        cells.forEach(area::add);
        return area.filledRuns(particles).stream()
                .mapToInt(run -> run.to() - run.from() + 1)
                .sum();
    }
}
