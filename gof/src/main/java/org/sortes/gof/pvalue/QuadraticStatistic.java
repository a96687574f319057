package org.sortes.gof.pvalue;

/**
 * The upper tails of the three statistics that integrate a squared deviation. A statistic for n
 * values is turned by a {@link QuantileTable} into the one with the same p-value in the limit,
 * whose distribution is then computed to full relative accuracy. A correction of order 1/n to the
 * p-value itself would be simpler, but in the tail it makes the p-value negative or holds it above
 * a floor.
 */
public enum QuadraticStatistic {
  ANDERSON_DARLING("ad", 0.03),
  CRAMER_VON_MISES("cvm", 0.003),
  WATSON("watson", 0.003);

  private final String table;

  /** Below this statistic the limit's lower tail is under 1e-16. */
  private final double certain;

  QuadraticStatistic(String table, double certain) {
    this.table = table;
    this.certain = certain;
  }

  /** The chance of a statistic of at least {@code s}, for n values. */
  public PValue tail(long n, double s) {
    double greatest =
        switch (this) {
          case ANDERSON_DARLING -> Double.POSITIVE_INFINITY;
          case CRAMER_VON_MISES -> n / 3.0;
          case WATSON -> n / 12.0;
        };
    if (this == WATSON && n <= 2) {
      // One value always gives 1/12; two give 1/24 + (d - 1/2)^2/2, where their distance d is
      // uniform.
      return PValue.exact(n == 1 ? 1 : 1 - Math.sqrt(Math.max(0, 8 * s - 1.0 / 3)));
    }
    if (s >= greatest) {
      return PValue.exact(0);
    }
    if (n == 1) {
      // A^2 = -1 - ln(u(1 - u)) and W^2 = 1/3 - u(1 - u), so each gives 4u(1 - u).
      double product =
          Math.min(1, 4 * (this == ANDERSON_DARLING ? Math.exp(-1 - s) : greatest - s));
      return PValue.exact(product / (1 + Math.sqrt(1 - product)));
    }
    double stretched = this == ANDERSON_DARLING ? s : -greatest * Math.log1p(-s / greatest);
    double equivalent = QuantileTable.named(table).inLimit(n, stretched);
    return new PValue(limit(equivalent), "finite-sample table");
  }

  private double limit(double x) {
    if (x <= certain) {
      return 1;
    }
    if (x > 750) {
      return 0;
    }
    if (this == WATSON) {
      return KolmogorovDistribution.limit(Math.PI * Math.sqrt(x));
    }
    double sum = 0;
    for (int k = 1; k < 200; k += 2) {
      double term = smirnovTerm(k, x);
      sum += k % 4 == 1 ? term : -term;
      if (term <= 1e-17 * sum) {
        break;
      }
    }
    return sum;
  }

  /**
   * The limit is a sum of squared normals divided by g(1), g(2), ..., where g(r) is r(r + 1) for
   * A^2 and (pi r)^2 for W^2. Smirnov's (1937) formula gives its upper tail as an alternating sum,
   * over odd k, of (1/pi) times the integral of exp(-xg/2) dg / (g sqrt|D|) from r = k to k + 1. D
   * is the Fredholm determinant, whose zeros at both ends the Gauss-Chebyshev rule takes up.
   */
  private double smirnovTerm(int k, double x) {
    boolean weighted = this == ANDERSON_DARLING;
    int nodes = 24 + (int) (8 * Math.sqrt(weighted ? x : 5 * x));
    double sum = 0;
    for (int i = 0; i < nodes; i++) {
      double angle = Math.PI * (i + 0.5) / nodes;
      double offset = Math.pow(Math.sin(angle / 2), 2);
      double r = k + offset;
      double g = weighted ? r * (r + 1) : Math.PI * Math.PI * r * r;
      double logSlope = weighted ? (2 * r + 1) / g : 2 / r;
      double determinant = Math.sin(Math.PI * offset) / (Math.PI * (weighted ? g : r));
      sum += Math.exp(-x * g / 2) * logSlope / Math.sqrt(determinant) * Math.sin(angle) / 2;
    }
    return sum / nodes;
  }
}
