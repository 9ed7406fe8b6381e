package org.hexswarm.picture;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.hexswarm.proto.Description.Hint.Target;

/** The key below a {@link Figure}: samples and labels, flowed into rows. */
final class Legend {
    private static final double ROW_HEIGHT = 1.7;
    private static final double SAMPLE_WIDTH = 1.5;
    private static final double GAP = 1.0;

    /** Draws around the origin, at the size of a cell. */
    private interface Sample {
        void draw(Svg svg) throws IOException;
    }

    private record Entry(Point place, String label, Sample sample) {}

    private static final Point ORIGIN = new Point(0, 0);

    private final List<Entry> entries = new ArrayList<>();
    private final double size;
    private final double rowWidth;
    private Point next = ORIGIN;
    private double width;

    Legend(List<Swatch> swatches, boolean hasLeader, boolean hasRealModules, double textSize, double rowWidth) {
        this.size = 0.85 * textSize;
        this.rowWidth = rowWidth;
        swatches.forEach(swatch -> add(swatch.label(), svg -> drawSample(swatch, svg)));
        if (hasLeader) {
            add("leader", svg -> Glyphs.star(ORIGIN, 0.5, svg));
        }
        if (hasRealModules) {
            add("real module", svg -> Glyphs.frame(ORIGIN, svg));
        }
    }

    private void add(String label, Sample sample) {
        double needed = SAMPLE_WIDTH * size + Svg.widthOf(label, size);
        if (next.x() > 0 && next.x() + needed > rowWidth) {
            next = new Point(0, next.y() + ROW_HEIGHT * size);
        }
        entries.add(new Entry(next, label, sample));
        width = Math.max(width, next.x() + needed);
        next = next.toward(0, needed + GAP * size);
    }

    private static void drawSample(Swatch swatch, Svg svg) throws IOException {
        Glyphs.use(swatch, svg);
        switch (swatch.target()) {
            case BODY -> Glyphs.body(ORIGIN, svg);
            case FACE -> svg.line(new Point(-0.4, 0), new Point(0.4, 0));
            case ARROW -> Glyphs.mark(Target.ARROW, ORIGIN, 0, svg);
            default -> Glyphs.strip(ORIGIN, 1, svg);
        }
    }

    double width() {
        return width;
    }

    double height() {
        return next.y() + size;
    }

    void draw(double top, Svg svg) throws IOException {
        double indent = Math.max(0, rowWidth - width) / 2;
        for (Entry entry : entries) {
            Point start =
                    new Point(indent + entry.place().x(), top + entry.place().y() + size / 2);
            svg.beginInset(start.toward(0, 0.6 * size), 1.2 * size);
            entry.sample().draw(svg);
            svg.endInset();
            svg.fill(Glyphs.INK);
            svg.text(new Point(start.x() + SAMPLE_WIDTH * size, start.y() + 0.35 * size), size, entry.label());
        }
    }
}
