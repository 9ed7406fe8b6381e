import org.hexswarm.particle.Algorithm;
import org.hexswarm.particle.Range;

/** Its constants are made of the opcodes of jumps and calls, and its state is so large that a view takes several frames. */
public final class Lookalike extends Algorithm<Lookalike> {
    @Range(max = 7)
    private int turns;

    @Range(max = 0xFFFF)
    private final int[] words = new int[15];

    @Override
    public void activate() {
        if (turns < 6) {
            turns++;
            stir(this);
            for (int port = 0; port < 6; port++) {
                if (hasNeighbor(port)) {
                    stir(neighbor(port));
                }
            }
        }
    }

    private void stir(Lookalike other) {
        for (int i = 0; i < words.length; i++) {
            other.words[i] = ((words[i] + i + 0x20) * 0x29202321 ^ 0x2A292220) >>> 16;
        }
    }

    @Override
    public boolean isFinal() {
        return turns == 6;
    }
}
