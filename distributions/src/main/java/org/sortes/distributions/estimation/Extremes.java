package org.sortes.distributions.estimation;

import static org.sortes.distributions.estimation.SupportEnds.LOWER;
import static org.sortes.distributions.estimation.SupportEnds.UPPER;

/** The rows that a support must reach: that of the least upper end, and of the greatest lower. */
final class Extremes {
  private final Observations data;
  private final int[] rows = new int[2];
  private final double range;

  Extremes(Observations data) {
    this.data = data;
    double least = data.upper(0);
    double most = data.lower(0);
    double min = data.value(0);
    double max = min;
    for (int row = 1; row < data.rows(); row++) {
      if (data.upper(row) < least) {
        least = data.upper(row);
        rows[LOWER] = row;
      }
      if (data.lower(row) > most) {
        most = data.lower(row);
        rows[UPPER] = row;
      }
      double value = data.value(row);
      min = value < min ? value : min;
      max = value > max ? value : max;
    }
    range = max > min ? max - min : min == 0 ? 1 : Math.abs(min);
  }

  int row(int side) {
    return rows[side];
  }

  /** The point that an end of the support cannot pass. */
  double limit(int side) {
    return side == LOWER ? data.upper(rows[LOWER]) : data.lower(rows[UPPER]);
  }

  boolean isExact(int side) {
    return data.kind(rows[side]) == Observations.Kind.EXACT;
  }

  /** A positive length of the order of the data's range. */
  double range() {
    return range;
  }

  /** The distance from a limit to the nearest other value. */
  double spacing(int side) {
    double limit = limit(side);
    double spacing = range;
    for (int row = 0; row < data.rows(); row++) {
      double distance = Math.abs(data.value(row) - limit);
      spacing = distance > 0 && distance < spacing ? distance : spacing;
    }
    return spacing;
  }
}
