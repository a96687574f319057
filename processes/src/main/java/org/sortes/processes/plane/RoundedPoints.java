package org.sortes.processes.plane;

import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.sortes.api.UniformSource;

/** The squares that points with rounded coordinates stand for. */
final class RoundedPoints {
  /** A varying intensity chooses among so many places, which leaves 1/32 of its local slope. */
  private static final int CHOICES = 32;

  /** A sliver of a cell is missed, but so small a one seldom holds a point. */
  private static final int MAX_TRIALS = 4096;

  private RoundedPoints() {}

  /** Moves each point to a random place in the region's part of its cell, by the intensity. */
  static Points spread(
      Points rounded,
      double step,
      Region region,
      @Nullable DoubleBinaryOperator intensity,
      UniformSource source) {
    double[] xs = rounded.x();
    double[] ys = rounded.y();
    int choices = intensity == null ? 1 : CHOICES;
    for (int i = 0; i < xs.length; i++) {
      double total = 0;
      int found = 0;
      for (int trial = 0; found < choices && trial < MAX_TRIALS; trial++) {
        double x = rounded.x(i) + step * (source.nextUniform() - 0.5);
        double y = rounded.y(i) + step * (source.nextUniform() - 0.5);
        double weight =
            !region.contains(x, y) ? 0 : intensity == null ? 1 : intensity.applyAsDouble(x, y);
        if (weight > 0) {
          found++;
          total += weight;
          if (source.nextUniform() * total <= weight) {
            xs[i] = x;
            ys[i] = y;
          }
        }
      }
      ImpossiblePoints.requireInside(xs[i], ys[i], region);
    }
    return new Points(xs, ys);
  }
}
