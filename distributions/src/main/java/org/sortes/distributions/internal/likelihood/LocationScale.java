package org.sortes.distributions.internal.likelihood;

import static org.sortes.kernels.Elementary.exp;

import org.sortes.distributions.estimation.EstimationProblem;
import org.sortes.distributions.estimation.Sample;
import org.sortes.numerics.optimize.Newton;

/** The steps that the families with a location and a scale, in x or in ln x, have in common. */
public final class LocationScale {
  private static final int QUARTILE_SAMPLE = 1001;

  private LocationScale() {}

  /**
   * A location, a scale and a shape of 0 to start from: the median and half the distance between
   * the quartiles, which no outlier moves. A location that is fixed, and not NaN, widens the scale.
   */
  public static double[] quartileGuess(Sample sample, double location) {
    Sample x = sample.thinned(QUARTILE_SAMPLE).sorted();
    int last = x.rows() - 1;
    double median = x.quantile(0.5);
    double half = (x.value(last - last / 4) - x.value(last / 4)) / 2;
    half += Double.isNaN(location) ? 0 : Math.abs(median - location);
    return new double[] {median, half > 0 ? half : sample.spreadAbout(median), 0};
  }

  /** For a location at {@code index} and a scale after it. */
  public static void settle(EstimationProblem p, Newton.Peak peak, int index) {
    p.settle(index, peak.point[0], peak.unitErrors[0]);
    p.settle(index + 1, peak.point[1], peak.unitErrors[1]);
    p.meanLogDensity(peak.value);
  }

  /** For the shape and scale of X, from the fit of sign * ln X. */
  public static void settleLogs(EstimationProblem p, Newton.Peak peak, int sign, double meanLog) {
    double shape = 1 / peak.point[1];
    double scale = exp(sign * peak.point[0]);
    p.settle(0, shape, shape * (shape * peak.unitErrors[1]));
    p.settle(1, scale, scale * peak.unitErrors[0]);
    p.meanLogDensity(peak.value - meanLog);
  }
}
