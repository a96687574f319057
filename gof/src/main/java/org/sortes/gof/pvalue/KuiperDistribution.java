package org.sortes.gof.pvalue;

/** The upper tail of Kuiper's statistic V = D+ + D-. */
public final class KuiperDistribution {
  private KuiperDistribution() {}

  /** P(V &ge; v) for n values from a continuous distribution. */
  public static PValue tail(long n, double v) {
    if (n * v <= 1 + 1e-12) {
      return PValue.exact(1);
    }
    if (v >= 0.5 || n * v * v >= KolmogorovDistribution.ONE_SIDE_ONLY) {
      return PValue.exact(FirstPassage.kuiper(n, v));
    }
    if (n <= KolmogorovDistribution.MAX_EXACT) {
      // V does not change when the circle is turned. Start it at the one point of the n from which
      // N(t) stays under nt: the other n - 1 then lie in a band of height nv.
      return PValue.exact(
          1 - n * new BoundaryCrossing((int) n - 1, (double) n, n * v, 0).always().stay());
    }
    // The limit is 2 sum (4k^2 z^2 - 1) exp(-2k^2 z^2); the shift of z accounts for its error of
    // order 1/sqrt n. Where the first term leads, it is replaced by its exact value.
    double root = Math.sqrt((double) n);
    double z = root * v + 1 / (3 * root);
    if (z < 0.3) {
      return new PValue(1, "finite-sample series");
    }
    double sum = z > 1 ? FirstPassage.kuiper(n, v) : term(z);
    for (int k = 2; k <= 20; k++) {
      sum += term(k * z);
    }
    return new PValue(sum, "finite-sample series");
  }

  private static double term(double z) {
    return 2 * (4 * z * z - 1) * Math.exp(-2 * z * z);
  }
}
