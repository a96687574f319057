package org.sortes.gof.calibration;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.sortes.api.Distribution;
import org.sortes.api.UniformSource;
import org.sortes.distributions.estimation.Observations;
import org.sortes.distributions.estimation.ObservationsBuilder;

/** Ways in which a study may fail to see its values, each fitted to the scale of a distribution. */
public enum Recording {
  COMPLETE("complete"),
  FIXED_END("stopped at the 60% point"),
  FIXED_FAILURES("stopped when 60% have failed"),
  RANDOM_END("half lost at random times"),
  HEAVY("four fifths lost at random times"),
  ROUNDED_RANDOM_END("half lost, all times rounded"),
  DETECTION_LIMITS("two limits of detection"),
  BOTH_SIDES("random limits on both sides"),
  BINS("in six bins"),
  INSPECTIONS("inspected at random times"),
  ONE_INSPECTION("inspected once");

  private final String words;

  Recording(String words) {
    this.words = words;
  }

  /** What is recorded of values from a distribution. */
  public Observations apply(double[] values, Distribution truth, UniformSource source) {
    DoubleUnaryOperator at = truth::quantile;
    double step = (at.applyAsDouble(0.75) - at.applyAsDouble(0.25)) / 5;
    double[] sorted = Arrays.stream(values).sorted().toArray();
    ObservationsBuilder rows = Observations.builder();
    for (double x : values) {
      double u = source.nextUniform();
      switch (this) {
        case COMPLETE -> rows.exact(x);
        case FIXED_END -> until(rows, x, at.applyAsDouble(0.6));
        case FIXED_FAILURES -> until(rows, x, sorted[values.length * 3 / 5 - 1]);
        case RANDOM_END -> until(rows, x, at.applyAsDouble(u));
        case HEAVY -> until(rows, x, at.applyAsDouble(0.4 * u));
        case ROUNDED_RANDOM_END -> {
          double limit = at.applyAsDouble(u);
          double seen = step * Math.rint(Math.min(x, limit) / step);
          rows.between(seen, x <= limit ? seen : Double.POSITIVE_INFINITY);
        }
        case DETECTION_LIMITS ->
            within(rows, x, at.applyAsDouble(u < 0.5 ? 0.2 : 0.4), Double.POSITIVE_INFINITY);
        case BOTH_SIDES -> within(rows, x, at.applyAsDouble(u / 2), at.applyAsDouble(0.5 + u / 2));
        case BINS ->
            inspect(
                rows, x, Arrays.stream(new double[] {0.1, 0.3, 0.5, 0.7, 0.9}).map(at).toArray());
        case INSPECTIONS -> {
          double[] times = new double[4];
          Arrays.setAll(times, i -> at.applyAsDouble(source.nextUniform()));
          inspect(rows, x, times);
        }
        case ONE_INSPECTION -> inspect(rows, x, at.applyAsDouble(u));
      }
    }
    return rows.build().rounded(this == ROUNDED_RANDOM_END ? step : 0);
  }

  private static void until(ObservationsBuilder rows, double x, double limit) {
    within(rows, x, Double.NEGATIVE_INFINITY, limit);
  }

  private static void within(ObservationsBuilder rows, double x, double low, double high) {
    if (x > low && x <= high) {
      rows.exact(x);
    } else {
      inspect(rows, x, low, high);
    }
  }

  private static void inspect(ObservationsBuilder rows, double x, double... times) {
    rows.between(
        Arrays.stream(times).filter(t -> t < x).max().orElse(Double.NEGATIVE_INFINITY),
        Arrays.stream(times).filter(t -> t >= x).min().orElse(Double.POSITIVE_INFINITY));
  }

  @Override
  public String toString() {
    return words;
  }
}
