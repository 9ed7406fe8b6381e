package org.hexswarm.mcap;

/**
 * Why a file cannot be read to its end. Every message before the damage passed its checksum.
 *
 * @param offset the byte at which the bad part starts
 * @param cause a clause for a person
 */
public record Damage(Kind kind, long offset, long fileBytes, String cause) {
    /** What the damage costs. */
    public enum Kind {
        /** The file stops among its messages: its writer was killed, or is still at work. */
        CUT,
        /** Messages from here on cannot be trusted. */
        CORRUPT,
        /** The messages that were read are sound, but the index around them is not. */
        INDEX
    }

    @Override
    public String toString() {
        return switch (kind) {
            case CUT -> "cut short after byte " + offset + " of " + fileBytes;
            case CORRUPT -> "damaged at byte " + offset + " of " + fileBytes + " (" + cause + ")";
            case INDEX -> "damaged in its index (" + cause + ")";
        };
    }
}
