package org.hexswarm.picture;

/** A rectangle of the page. */
public record Bounds(double left, double top, double right, double bottom) {
    /** Holds no point. */
    public static final Bounds EMPTY = new Bounds(
            Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY);

    public Bounds with(Point point) {
        return new Bounds(
                Math.min(left, point.x()),
                Math.min(top, point.y()),
                Math.max(right, point.x()),
                Math.max(bottom, point.y()));
    }

    public Bounds grownBy(double margin) {
        return new Bounds(left - margin, top - margin, right + margin, bottom + margin);
    }

    public double width() {
        return right - left;
    }

    public double height() {
        return bottom - top;
    }
}
