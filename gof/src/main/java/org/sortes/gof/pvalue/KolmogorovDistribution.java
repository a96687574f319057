package org.sortes.gof.pvalue;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.sortes.api.Distribution;

/** The upper tail of the one-sample Kolmogorov-Smirnov statistic. */
public final class KolmogorovDistribution {
  /**
   * The largest n for which the body of the distribution is computed exactly, in some milliseconds.
   */
  static final int MAX_EXACT = 1000;

  /** From this nd^2 up, crossing both sides adds a share below exp(-6nd^2) = 4e-11. */
  static final double ONE_SIDE_ONLY = 4;

  private static final int MAX_ATOMS = 20_000;

  private static final int MAX_WITH_ATOMS = 100_000_000;

  private KolmogorovDistribution() {}

  /** P(D &ge; d) for n values from a continuous distribution. */
  public static PValue tail(long n, double d, Side side) {
    if (side != Side.BOTH) {
      return PValue.exact(FirstPassage.smirnov(n, d));
    }
    if (n * d <= 0.5) {
      return PValue.exact(1);
    }
    if (d >= 0.5 || n * d * d >= ONE_SIDE_ONLY) {
      return PValue.exact(2 * FirstPassage.smirnov(n, d));
    }
    if (n <= MAX_EXACT) {
      return PValue.exact(new BoundaryCrossing((int) n, (double) n, n * d, n * d).always().leave());
    }
    double root = Math.sqrt((double) n);
    double p = n * d * d < 2.5 ? 1 - series(root * d, 1 / root) : 2 * FirstPassage.smirnov(n, d);
    return new PValue(p, "finite-sample series");
  }

  /**
   * P(D &ge; d) for a distribution with atoms. The statistic is that of uniform points, looked at
   * only where t is a value of the distribution function. So the continuous distribution is an
   * upper bound, which is the answer when the exact one would take too long.
   */
  public static PValue tail(long count, double d, Side side, Distribution distribution) {
    if (d <= 1e-12) {
      return PValue.exact(1);
    }
    PValue bound = new PValue(tail(count, d, side).value(), "conservative: as for continuous data");
    if (count > MAX_WITH_ATOMS) {
      return bound;
    }
    int n = (int) count;
    double far = Double.POSITIVE_INFINITY;
    BoundaryCrossing band =
        new BoundaryCrossing(
            n, n, side == Side.ABOVE ? far : n * d, side == Side.BELOW ? far : n * d);
    return decisiveTimes(n, d, distribution)
        .flatMap(
            times ->
                band.at(times, 1e-24)
                    .flatMap(o -> o.leave() > 1e-12 ? Optional.of(o) : band.at(times, 1e-300)))
        .map(odds -> PValue.exact(odds.leave()))
        .orElse(bound);
  }

  /**
   * The values of the distribution function on either side of each point where an edge of the band
   * is whole. A path that leaves the band is outside at one of these.
   */
  private static Optional<double[]> decisiveTimes(int n, double d, Distribution distribution) {
    DoubleStream.Builder times = DoubleStream.builder();
    int found = 0;
    for (double shift : new double[] {-d, d}) {
      long i = (long) Math.max(0, Math.floor(-n * shift));
      while (i <= n && (double) i / n + shift < 1) {
        double t = (double) i / n + shift;
        double reached = t;
        if (t > 0) {
          if (++found > MAX_ATOMS) {
            return Optional.empty();
          }
          double x = distribution.quantile(t);
          reached = distribution.cdf(x);
          times.add(reached).add(reached - distribution.mass(x));
        }
        i = Math.max(i + 1, (long) Math.floor(n * (reached - shift)));
      }
    }
    return Optional.of(times.build().sorted().toArray());
  }

  /** Kolmogorov's limit of P(D sqrt n &ge; z). */
  static double limit(double z) {
    if (z < 1) {
      return 1 - series(z, 0);
    }
    double sum = 0;
    for (int k = 5; k >= 1; k--) {
      sum = Math.exp(-2.0 * k * k * z * z) - sum;
    }
    return 2 * sum;
  }

  /** Pelz and Good's (1976) expansion of P(D sqrt n &lt; z) in h = 1/sqrt n, to the third power. */
  private static double series(double z, double h) {
    if (z < 0.1) {
      return 0;
    }
    double s = z * z;
    double sum = 0;
    for (int k = 0; k < 10; k++) {
      double a = Math.PI * Math.PI * (k + 0.5) * (k + 0.5);
      double first = (a - s) / (6 * s * s);
      double second =
          (s * s * (6 * s + 2) + a * s * (2 * s - 5) + a * a * (1 - 2 * s)) / (72 * Math.pow(z, 7));
      double third =
          (a * a * a * (5 - 30 * s)
                  + a * a * s * (212 * s - 60)
                  + a * s * s * (135 - 96 * s)
                  - s * s * s * (30 + 90 * s))
              / (6480 * Math.pow(s, 5));
      sum += (1 / z + h * (first + h * (second + h * third))) * Math.exp(-a / (2 * s));
      double b = Math.PI * Math.PI * k * k;
      double whole = -b / (36 * s * z) + h * b * (3 * s - b) / (216 * s * s * s);
      sum += h * h * whole * Math.exp(-b / (2 * s));
    }
    return Math.sqrt(2 * Math.PI) * sum;
  }
}
