package org.hexswarm.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.hexswarm.proto.Description;
import org.hexswarm.run.RunListener;
import org.hexswarm.run.RunResult;
import org.hexswarm.text.Words;

/** One line on a terminal with the stage, the round and the rate. A run that is over in a second never shows it. */
final class Progress implements RunListener {
    private static final long DELAY_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final long INTERVAL_NANOS = TimeUnit.MILLISECONDS.toNanos(250);
    private static final String ERASE_REST = "\u001b[K";

    private final PrintWriter terminal;
    private final List<Description.Stage> stages;
    private final LongSupplier nanoClock;
    private long lastTime;
    private long lastRound;
    private boolean showing;

    Progress(PrintWriter terminal, Description program, LongSupplier nanoClock) {
        this.terminal = terminal;
        this.stages = program.getStagesList();
        this.nanoClock = nanoClock;
        this.lastTime = nanoClock.getAsLong();
    }

    @Override
    public void roundEnded(long round, int stage) {
        long now = nanoClock.getAsLong();
        if (now - lastTime < (showing ? INTERVAL_NANOS : DELAY_NANOS)) {
            return;
        }
        double rate = (round - lastRound) * 1e9 / (now - lastTime);
        String perSecond = rate < 10 ? String.format(Locale.ROOT, "%.2f", rate) : Words.number(Math.round(rate));
        draw(nameOf(stage) + "round " + Words.number(round) + ", " + perSecond + " rounds/s");
        lastTime = now;
        lastRound = round;
        showing = true;
    }

    private String nameOf(int stage) {
        return stage < stages.size()
                ? Words.printable(stages.get(stage).getName()) + " (stage " + (stage + 1) + " of " + stages.size()
                        + "), "
                : "";
    }

    @Override
    public void ended(RunResult result) {
        erase();
    }

    void erase() {
        if (showing) {
            draw("");
        }
        showing = false;
    }

    /** The cursor goes back to the margin, so a message in between takes the line's place. */
    private void draw(String line) {
        terminal.print(line + ERASE_REST + "\r");
        terminal.flush();
    }
}
