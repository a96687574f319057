package org.sortes.distributions.estimation;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;

import org.sortes.numerics.optimize.Newton;

/** The families that have a location and a scale, in x or in ln x, and no closed form. */
final class LocationScale {
  private static final double EULER = 0.5772156649015329;

  /** The scale of a logistic and of a Gumbel law whose standard deviation is 1. */
  private static final double LOGISTIC_SCALE = Math.sqrt(3) / Math.PI;

  private static final double GUMBEL_SCALE = Math.sqrt(6) / Math.PI;

  /** At and below this shape the information of a GEV or GPD is infinite (Smith 1985). */
  private static final double LEAST_REGULAR_SHAPE = -0.5;

  private static final int QUARTILE_SAMPLE = 1001;

  private LocationScale() {}

  static void logistic(Problem p) {
    settle(p, logistic(p.sample, p.value(0), p.value(1)), 0);
  }

  private static Newton.Peak logistic(Sample y, double location, double scale) {
    double centre = Double.isNaN(location) ? y.mean() : location;
    double[] guess = {centre, LOGISTIC_SCALE * y.spreadAbout(centre), 0};
    return maximize(new Standard.Logistic(), y, guess, location, scale, 0);
  }

  static void logLogistic(Problem p) {
    Sample y = p.sample.logs();
    settleLogs(p, logistic(y, log(p.value(1)), 1 / p.value(0)), 1, y.mean());
  }

  static void gumbel(Problem p) {
    settle(p, gumbel(p.sample, p.value(0), p.value(1)), 0);
  }

  private static Newton.Peak gumbel(Sample y, double location, double scale) {
    return maximize(new Standard.Gumbel(), y, gumbelGuess(y, location, scale), location, scale, 0);
  }

  /** The scale by moments, and the location that is best for it, which is a formula. */
  private static double[] gumbelGuess(Sample y, double location, double scale) {
    if (!Double.isNaN(location)) {
      return new double[] {location, GUMBEL_SCALE * y.spreadAbout(location), 0};
    }
    if (!Double.isNaN(scale)) {
      return new double[] {y.min - scale * log(y.mean(x -> exp((y.min - x) / scale))), scale, 0};
    }
    double mean = y.mean();
    double moment = GUMBEL_SCALE * y.spreadAbout(mean);
    return new double[] {mean - EULER * moment, moment, 0};
  }

  /** -ln X is Gumbel, with location -ln(scale) and scale 1 / shape. */
  static void weibull(Problem p) {
    p.sample.requirePositive();
    Sample y = p.sample.map(x -> -log(x));
    settleLogs(p, gumbel(y, -log(p.value(1)), 1 / p.value(0)), -1, -y.mean());
  }

  static void cauchy(Problem p) {
    double[] guess = quartileGuess(p.sample, p.value(0));
    settle(p, maximize(new Standard.Student(), p.sample, guess, p.value(0), p.value(1), 0), 0);
  }

  static void student(Problem p) {
    double[] guess = quartileGuess(p.sample, p.value(1));
    // The upper quartile of t with 6 degrees of freedom is 0.718.
    guess[1] /= 0.718;
    guess[2] = log(6);
    Newton.Peak peak =
        maximize(new Standard.Student(), p.sample, guess, p.value(1), p.value(2), log(p.value(0)));
    double df = exp(peak.point[2]);
    p.settle(0, df, df * peak.unitErrors[2]);
    settle(p, peak, 1);
  }

  /** The median and half the distance between the quartiles, which no outlier moves. */
  private static double[] quartileGuess(Sample sample, double location) {
    double[] x = sample.thinned(QUARTILE_SAMPLE).sorted();
    int last = x.length - 1;
    double median = x[last / 2] / 2 + x[x.length / 2] / 2;
    double half = (x[last - last / 4] - x[last / 4]) / 2;
    half += Double.isNaN(location) ? 0 : Math.abs(median - location);
    return new double[] {median, half > 0 ? half : sample.spreadAbout(median), 0};
  }

  static void gev(Problem p) {
    double[] guess = quartileGuess(p.sample, p.value(0));
    // The quartiles of the standard Gumbel law are -0.327, 0.367 and 1.246.
    guess[1] /= 0.786;
    guess[0] -= 0.367 * guess[1];
    // With a long upper tail, the largest values would swamp a start from shape 0.
    double reach = (p.sample.max - guess[0]) / guess[1];
    guess[2] = reach > 4 * (1 + log(p.sample.size)) ? 0.5 : 0;
    if (!p.isOpen(0) && !p.isOpen(1)) {
      guess[2] = 0;
    }
    extreme(p, new Standard.Extreme(true), guess);
  }

  /** For any shape above -1 the density falls, so the best location is the least value. */
  static void gpd(Problem p) {
    double location = p.settle(0, p.sample.min);
    p.sample.requireAtLeast(location);
    if (p.open().length > 0) {
      double median = quartileGuess(p.sample, location)[0] - location;
      double mean = p.sample.mean() - location;
      boolean heavy = mean > 3 * median && median > 0;
      double[] guess = {location, heavy ? median : mean, heavy ? 1 : 0};
      extreme(p, new Standard.Extreme(false), guess);
    }
  }

  private static void extreme(Problem p, Standard standard, double[] guess) {
    if (p.value(2) <= -1) {
      throw new IllegalArgumentException("with a shape of -1 or less there is no regular maximum");
    }
    Newton.Peak peak = maximize(standard, p.sample, guess, p.value(0), p.value(1), p.value(2));
    for (int i : p.open()) {
      p.settle(
          i, peak.point[i], peak.point[2] > LEAST_REGULAR_SHAPE ? peak.unitErrors[i] : Double.NaN);
    }
    p.meanLogDensity(peak.value);
  }

  private static Newton.Peak maximize(Standard f, Sample y, double[] guess, double... fixed) {
    return StandardizedLikelihood.maximize(f, y, fixed, guess);
  }

  /** For a location at {@code index} and a scale after it. */
  private static void settle(Problem p, Newton.Peak peak, int index) {
    p.settle(index, peak.point[0], peak.unitErrors[0]);
    p.settle(index + 1, peak.point[1], peak.unitErrors[1]);
    p.meanLogDensity(peak.value);
  }

  /** For the shape and scale of X, from the fit of sign * ln X. */
  private static void settleLogs(Problem p, Newton.Peak peak, int sign, double meanLog) {
    double shape = 1 / peak.point[1];
    double scale = exp(sign * peak.point[0]);
    p.settle(0, shape, shape * (shape * peak.unitErrors[1]));
    p.settle(1, scale, scale * peak.unitErrors[0]);
    p.meanLogDensity(peak.value - meanLog);
  }
}
