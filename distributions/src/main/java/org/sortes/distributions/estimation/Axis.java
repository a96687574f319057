package org.sortes.distributions.estimation;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;

import java.util.stream.DoubleStream;
import org.sortes.api.Parameter;

/** Stretches the range of a parameter over the whole line: by a log, a logit, or not at all. */
record Axis(double lower, double upper) {
  static Axis of(Parameter parameter) {
    return new Axis(parameter.lowerBound(), parameter.upperBound());
  }

  boolean isLinear() {
    return Double.isInfinite(lower) && Double.isInfinite(upper);
  }

  double value(double t) {
    if (Double.isInfinite(upper)) {
      return isLinear() ? t : lower + exp(t);
    }
    return Double.isInfinite(lower) ? upper - exp(t) : lower + (upper - lower) / (1 + exp(-t));
  }

  /** The inverse of {@link #value}; not finite outside the range. */
  double coordinate(double value) {
    if (Double.isInfinite(upper)) {
      return isLinear() ? value : log(value - lower);
    }
    return Double.isInfinite(lower) ? log(upper - value) : log((value - lower) / (upper - value));
  }

  /** The size of the derivative of {@link #value}. */
  double slope(double t) {
    if (Double.isInfinite(lower) || Double.isInfinite(upper)) {
      return isLinear() ? 1 : exp(t);
    }
    return (upper - lower) / ((1 + exp(t)) * (1 + exp(-t)));
  }

  /**
   * Coordinates to try when nothing is known of the parameter: what a shape, a location, a scale, a
   * rate or an end of the support would be for these data.
   */
  double[] candidates(Sample sample) {
    double mean = sample.mean();
    double[] x = sample.thinned(101).sorted();
    double median = x[x.length / 2];
    double quartiles = x[3 * x.length / 4] - x[x.length / 4];
    double spread = quartiles > 0 ? quartiles : sample.spreadAbout(mean);
    double below =
        sample.min > 0 ? Math.max(sample.min / 2, sample.min - spread) : sample.min - spread;
    DoubleStream values =
        isLinear()
            ? DoubleStream.of(
                median, below, sample.max + spread, 0, 0.5, -0.5, log(Math.abs(median)), 1 / mean)
            : DoubleStream.of(
                spread, Math.abs(median), 1 / spread, 1 / mean, below, sample.max + spread);
    DoubleStream plain = isLinear() ? DoubleStream.empty() : DoubleStream.of(0, -2, 2);
    return DoubleStream.concat(plain, values.map(this::coordinate))
        .filter(Double::isFinite)
        .distinct()
        .toArray();
  }
}
