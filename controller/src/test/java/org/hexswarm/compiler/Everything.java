package org.hexswarm.compiler;

import org.hexswarm.particle.Algorithm;
import org.hexswarm.particle.Range;

/** No algorithm at all: every construct of the subset, stirred together so that a wrong translation shows. */
public final class Everything extends Algorithm<Everything> {
    private static final int[] SQUARES = squares(7);
    private static final boolean[] FLAGS = {true, false, false, true};
    private static final Suit[] TRUMPS = {Suit.SPADES, Suit.CLUBS, Suit.SPADES};
    private static final int LARGE = SQUARES[6] * 100_003 >> 1;

    @Range(min = -1000, max = 1000)
    int signed = -SQUARES[3];

    @Range(min = 70_000, max = 70_009)
    int high = 70_000 + port(-2);

    @Range(max = 7)
    final int[][] matrix = new int[2][3];

    @Range(max = 40)
    int turns;

    final Suit[] hand = {Suit.HEARTS, TRUMPS[1].next()};
    final boolean[] few = new boolean[2];
    final boolean[] many = {true, false, true, true, false};
    final Counter[] counters = {new Counter(1), new Counter(5)};
    final Stirrer stirrer = new Twice(2);

    enum Suit {
        CLUBS(3),
        HEARTS(-7),
        SPADES(500);

        final int worth;

        Suit(int worth) {
            this.worth = worth;
        }

        Suit next() {
            return values()[(ordinal() + 1) % values().length];
        }
    }

    interface Stirrer {
        int stir(int value);

        default int stirWell(int value) {
            return stir(stir(value));
        }
    }

    static class Counter implements Stirrer {
        @Range(max = 9)
        int count;

        Counter(int first) {
            switch (first) {
                case 1 -> count = first > 0 && FLAGS[0] ? 2 : 0;
                case 5 -> count += first++;
                default -> count = first % 2;
            }
        }

        @Override
        public int stir(int value) {
            count = (count + (value & 15)) % 10;
            return count + secret();
        }

        private int secret() {
            return 1;
        }
    }

    static final class Twice extends Counter {
        boolean odd;

        Twice(int first) {
            super(first);
        }

        @Override
        public int stir(int value) {
            odd = !odd;
            return 2 * super.stir(value) + secret();
        }

        private int secret() {
            return 100;
        }
    }

    private static int[] squares(int count) {
        int[] squares = new int[count];
        for (int i = 0; i < squares.length; i++) {
            squares[i] = i * i;
        }
        return squares;
    }

    @Override
    public void activate() {
        if (isFinal()) {
            return;
        }
        int x = arithmetic(signed + turns++) + arrays() + choices() + neighbors();
        x += stirrer.stirWell(x) + counters[x & 1].stirWell(x >> 1);
        assert x != Integer.MIN_VALUE : "x is " + (x < 0 ? x : -x);
        signed = x % 1001;
        high = 70_000 + (x >>> 1) % 10;
        wander(x);
    }

    private int arithmetic(int x) {
        int y = -x * LARGE / 7 + (x << 29) - (x >> 3) + (x >>> 27) + ~x % 5;
        do {
            y ^= y << 13 | x & 77;
            x -= 300;
        } while (x > 0);
        return y;
    }

    private int arrays() {
        int[] row = matrix[signed & 1];
        int i = turns % row.length;
        row[i] &= 3;
        int sum = row[i]++ + ++row[i] + (row[(i + 1) % 3] = signed & 7);
        return sum + flip(few) + flip(many) + SQUARES[row[i]] + (FLAGS[sum & 3] ? 9 : 0);
    }

    private int flip(boolean[] flags) {
        int set = 0;
        flags[turns % flags.length] ^= true;
        for (boolean flag : flags) {
            set += flag ? 1 : 0;
        }
        return set;
    }

    private int choices() {
        hand[turns & 1] = signed > 0 ? hand[0].next() : TRUMPS[turns % 3];
        int value = 1
                + switch (hand[0]) {
                    case CLUBS -> hand[1].worth;
                    case HEARTS, SPADES -> {
                        int sum = 0;
                        for (Suit suit : Suit.values()) {
                            sum += suit == hand[1] ? 0 : suit.worth;
                        }
                        yield sum;
                    }
                };
        switch (signed % 4 * 1000) {
            case -3000:
                value += 5;
            // fall through
            case 2000:
                value *= 3;
                break;
            default:
                value--;
        }
        return value + countOf(null) + countOf(counters[1]);
    }

    private static int countOf(Counter counter) {
        return counter == null ? -4 : counter.count;
    }

    private int neighbors() {
        Everything last = null;
        int sum = expansionPort();
        search:
        for (int port = -3; port < 9; port++) {
            if (!hasTailNeighbor(port)) {
                continue;
            }
            Everything other = tailNeighbor(port);
            sum += tailBackPort(port) + (tailTouchesHead(port) ? 7 : 0) + (other == last ? 50 : 0);
            while (last != null && last.counters[0].count < 3) {
                if (last.counters[0].count++ == other.turns) {
                    break search;
                }
            }
            last = other;
        }
        return hasNeighbor(sum) ? sum + backPort(sum) + (touchesHead(sum) ? neighbor(sum).high : 0) : sum;
    }

    private void wander(int port) {
        if (!isExpanded() && !hasNeighbor(port) && turns % 7 == 0) {
            expand(port);
        } else if (!isExpanded() && hasNeighbor(port) && neighbor(port).isExpanded()) {
            push(port);
        } else if (isExpanded() && hasTailNeighbor(port) && !tailNeighbor(port).isExpanded()) {
            pull(port);
        } else if (isExpanded() && turns % 5 == 0) {
            contractToTail();
        } else if (isExpanded() && turns % 5 == 1) {
            contractToHead();
        }
    }

    @Override
    public boolean isFinal() {
        return turns == 40;
    }
}
