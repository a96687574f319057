package org.sortes.distributions;

import org.sortes.api.Distribution;

/** The moments of order 3 and 4 of (X &minus; mean) / sd. */
final class StandardMoments {
  private StandardMoments() {}

  /** From the closed forms of the distribution or of its parts, where they have any. */
  static double of(Distribution distribution, int order) {
    if (distribution instanceof Summarized known) {
      return order == 3 ? known.skewness() : known.excessKurtosis() + 3;
    }
    Distribution d = Parts.of(distribution);
    if (d instanceof Affine affine) {
      return of(affine.base(), order) * (order == 3 ? Math.signum(affine.scale()) : 1);
    } else if (d instanceof Mixture mixture && hasSpread(d)) {
      double mean = d.mean();
      double sd = Math.sqrt(d.variance());
      return mixture.average(part -> about(mean, sd, part, order));
    }
    return d instanceof Summarized ? of(d, order) : integrated(d, order);
  }

  /** E[((X - centre) / unit)^order], by the binomial theorem. */
  private static double about(double centre, double unit, Distribution part, int order) {
    double a = (part.mean() - centre) / unit;
    double s = Math.sqrt(part.variance()) / unit;
    if (s == 0) {
      return power(a, order);
    } else if (order == 3) {
      return a * (a * a + 3 * s * s) + power(s, 3) * of(part, 3);
    }
    double fourth = power(s, 4) * of(part, 4);
    return Double.isFinite(fourth)
        ? fourth + a * (a * (a * a + 6 * s * s) + 4 * power(s, 3) * of(part, 3))
        : fourth;
  }

  static double integrated(Distribution d, int order) {
    if (!hasSpread(d)) {
      return Double.NaN;
    }
    double mean = d.mean();
    double sd = Math.sqrt(d.variance());
    return Expectation.orNaN(d, x -> power((x - mean) / sd, order));
  }

  private static boolean hasSpread(Distribution d) {
    return d.variance() > 0 && d.variance() < Double.POSITIVE_INFINITY;
  }

  private static double power(double z, int order) {
    return z * z * (order == 3 ? z : z * z);
  }
}
