package org.hexswarm.lattice;

import java.util.Locale;

/** A movement, with its port as the moving particle numbers it. A pull names a port of the tail. */
public record Move(Kind kind, int port) {
    public static final Move NONE = new Move(Kind.NONE, 0);

    private static final Kind[] KINDS = Kind.values();
    private static final Move[] BY_CODE = new Move[KINDS.length * 8];

    static {
        for (Kind kind : KINDS) {
            for (int port = 0; port < (kind.hasPort() ? Direction.COUNT : 1); port++) {
                BY_CODE[kind.ordinal() * 8 + port] = kind == Kind.NONE ? NONE : new Move(kind, port);
            }
        }
    }

    /** The order is that of the machine's move kinds. */
    public enum Kind {
        NONE,
        EXPAND,
        CONTRACT_TO_HEAD,
        CONTRACT_TO_TAIL,
        PUSH,
        PULL;

        public static Kind of(int number) {
            return KINDS[number];
        }

        public boolean hasPort() {
            return this == EXPAND || isHandover();
        }

        public boolean isHandover() {
            return this == PUSH || this == PULL;
        }
    }

    /** Allocates nothing. The port of a contraction is ignored. */
    public static Move of(Kind kind, int port) {
        return BY_CODE[kind.ordinal() * 8 + (kind.hasPort() ? Direction.wrap(port) : 0)];
    }

    public static boolean isCode(int code) {
        return code >= 0 && code < BY_CODE.length && BY_CODE[code] != null;
    }

    public static Move fromCode(int code) {
        if (!isCode(code)) {
            throw new IllegalArgumentException("no move has the code " + code);
        }
        return BY_CODE[code];
    }

    /** The one-byte form in messages and traces; 0 is no move. */
    public int code() {
        return kind.ordinal() * 8 + port;
    }

    public boolean isNone() {
        return kind == Kind.NONE;
    }

    @Override
    public String toString() {
        String name = kind.name().toLowerCase(Locale.ROOT).replace('_', ' ');
        return kind.hasPort() ? name + " at port " + port : name;
    }
}
