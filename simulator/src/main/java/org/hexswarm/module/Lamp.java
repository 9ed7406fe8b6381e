package org.hexswarm.module;

import org.hexswarm.proto.Light;

/** Shows the program's light, except while blinking. */
final class Lamp {
    private static final int FLASH_MILLIS = 125;

    private final Board board;
    private Light light = Light.LIGHT_OFF;
    private int blinkStartMillis;
    private long blinkMillis;

    Lamp(Board board) {
        this.board = board;
        show();
    }

    void set(Light newLight) {
        light = newLight;
        show();
    }

    void blink(int durationMillis) {
        blinkStartMillis = board.millis();
        blinkMillis = Integer.toUnsignedLong(durationMillis);
        show();
    }

    void tick() {
        if (blinkMillis > 0) {
            show();
        }
    }

    private void show() {
        long elapsed = Integer.toUnsignedLong(board.millis() - blinkStartMillis);
        if (elapsed >= blinkMillis) {
            blinkMillis = 0;
        }
        Light flash = elapsed / FLASH_MILLIS % 2 == 0 ? Light.LIGHT_LEADER : Light.LIGHT_OFF;
        if (board.capabilities().getLight()) {
            board.show(blinkMillis > 0 ? flash : light);
        }
    }
}
