package org.sortes.processes.plane;

import java.util.function.DoubleBinaryOperator;

/** The highest intensity that a search of a region finds, and where. */
record Maximum(double x, double y, double value) {
  private static final int MAX_MOVES = 64;

  /** A climb ends with steps of 2^-10 of the grid's. */
  private static final int HALVINGS = 10;

  /** Scans a grid with so many lines each way, and climbs from each peak of each vertical line. */
  static Maximum of(DoubleBinaryOperator intensity, Region region, int lines) {
    Region.Box box = region.bounds();
    double dx = box.width() / lines;
    double dy = box.height() / lines;
    Maximum best = new Maximum(box.xMin(), box.yMin(), 0);
    for (int column = 0; column < lines; column++) {
      double x = box.xMin() + (column + 0.5) * dx;
      double[] slice = region.slice(x);
      for (int piece = 0; piece < slice.length; piece += 2) {
        double length = slice[piece + 1] - slice[piece];
        int count = (int) Math.min(lines, Math.ceil(length / dy));
        Maximum last = new Maximum(x, slice[piece], 0);
        boolean rising = false;
        for (int i = 0; i <= count; i++) {
          double y = slice[piece] + length * (i + 0.5) / count;
          double value = i < count ? intensity.applyAsDouble(x, y) : 0;
          if (rising && value <= last.value) {
            Maximum top = last.climb(intensity, region, dx, dy);
            best = top.value > best.value ? top : best;
          }
          rising = value > last.value;
          last = new Maximum(x, y, value);
        }
      }
    }
    return best;
  }

  /** A pattern search: moves to the best of eight neighbours, or else halves the steps. */
  private Maximum climb(DoubleBinaryOperator intensity, Region region, double dx, double dy) {
    Maximum top = this;
    int halvings = 0;
    for (int move = 0; move < MAX_MOVES && halvings <= HALVINGS; move++) {
      Maximum centre = top;
      for (int k = 0; k < 9; k++) {
        // The odd factor keeps the steps from landing exactly on a boundary.
        double nextX = centre.x + Math.scalb(0.7071 * dx, -halvings) * (k % 3 - 1);
        double nextY = centre.y + Math.scalb(0.7071 * dy, -halvings) * (Math.floorDiv(k, 3) - 1);
        if (k != 4 && region.contains(nextX, nextY)) {
          double next = intensity.applyAsDouble(nextX, nextY);
          top = next > top.value ? new Maximum(nextX, nextY, next) : top;
        }
      }
      halvings += top.value > centre.value ? 0 : 1;
    }
    return top;
  }
}
