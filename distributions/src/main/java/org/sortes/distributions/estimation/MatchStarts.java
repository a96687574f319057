package org.sortes.distributions.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.sortes.kernels.Bits;
import org.sortes.numerics.optimize.Axis;

/**
 * Where a {@link MatchSearch} starts. Nothing says what a parameter means, so each is tried as a
 * location, an end, a scale, a rate and a shape, with sizes that come from the conditions.
 *
 * @param least the lowest value that a condition names
 * @param most the highest
 * @param spread about one standard deviation
 */
record MatchStarts(double least, double most, double spread) {
  static MatchStarts of(List<Condition> conditions) {
    double[] values =
        conditions.stream()
            .filter(c -> !c.isSpread())
            .mapToDouble(Condition::value)
            .sorted()
            .toArray();
    double least = values.length == 0 ? 0 : values[0];
    double most = values.length == 0 ? 0 : values[values.length - 1];
    double apart = least < most ? most / 2 - least / 2 : least != 0 ? Math.abs(least) / 2 : 1;
    double spread =
        conditions.stream()
            .filter(Condition::isSpread)
            .mapToDouble(Condition::sd)
            .findAny()
            .orElse(apart);
    return new MatchStarts(least, most, spread);
  }

  /**
   * Up to {@code count} points, as coordinates on the axes: all there are, or a fixed selection.
   * The coordinate of the location, unless that index is -1, is NaN.
   */
  List<double[]> points(List<Axis> axes, int count, int location) {
    double[][] choices = axes.stream().map(this::choices).toArray(double[][]::new);
    if (location >= 0) {
      choices[location] = new double[] {Double.NaN};
    }
    long all = Arrays.stream(choices).mapToLong(c -> c.length).reduce(1, (a, b) -> a * b);
    List<double[]> points = new ArrayList<>();
    for (int i = 0; i < Math.min(all, count); i++) {
      long rest = all <= count ? i : Bits.mix(i + 1) >>> 1;
      double[] point = new double[choices.length];
      for (int j = 0; j < point.length; j++) {
        point[j] = choices[j][(int) (rest % choices[j].length)];
        rest /= choices[j].length;
      }
      points.add(point);
    }
    return points;
  }

  private double[] choices(Axis axis) {
    double centre = least / 2 + most / 2;
    double size = Math.abs(centre);
    DoubleStream values;
    if (axis.isLinear()) {
      values =
          DoubleStream.of(
              centre,
              least - spread,
              most + spread,
              centre - spread / 2,
              centre + spread / 2,
              least - spread / 16,
              StrictMath.log(size),
              0,
              0.4,
              -0.4,
              3,
              -3);
    } else if (Double.isFinite(axis.upper() - axis.lower())) {
      values = DoubleStream.of(0, -1.5, 1.5, -5, 4).map(axis::value);
    } else {
      double end = Double.isFinite(axis.lower()) ? axis.lower() : axis.upper();
      double side = Double.isFinite(axis.lower()) ? 1 : -1;
      values =
          DoubleStream.of(
                  1,
                  3,
                  0.3,
                  12,
                  spread,
                  size,
                  1 / size,
                  size * size,
                  Math.abs(least) / 2,
                  2 * Math.abs(most) + spread)
              .map(distance -> end + side * distance);
    }
    return values.map(axis::coordinate).filter(Double::isFinite).distinct().toArray();
  }
}
