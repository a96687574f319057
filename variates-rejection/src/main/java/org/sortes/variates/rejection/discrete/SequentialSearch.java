package org.sortes.variates.rejection.discrete;

import java.util.Arrays;

/**
 * Inversion from zero upwards, for a mean below 10. Rounded masses can sum to less than the largest
 * uniform, so a search also ends where the masses become too small for a uniform to resolve.
 */
final class SequentialSearch {
  private static final double NEGLIGIBLE = 0x1p-56;
  private static final int BLOCK = 8;

  /** 1/(k + 1). With a mean below 10, the mass of 50 is already negligible. */
  private static final double[] RECIPROCALS = new double[64];

  static {
    Arrays.setAll(RECIPROCALS, k -> 1.0 / (k + 1));
  }

  private SequentialSearch() {}

  static int poisson(double u, double atZero, double mean) {
    return search(u, atZero, mean, 0);
  }

  /** The binomial's ratio of masses is (n &minus; k) odds/(k + 1). */
  static long binomial(double u, double atZero, long n, double odds) {
    return Math.min(n, search(u, atZero, (double) n * odds, odds));
  }

  /** For masses with P(k + 1)/P(k) = (rate &minus; k fall)/(k + 1). */
  private static int search(double u, double atZero, double rate, double fall) {
    double mass = atZero;
    double rest = u - mass;
    double factor = rate;
    int k = 0;
    // A test after every step would be mispredicted once a value, and cost more than the search.
    for (int start = 0; k == start && start < RECIPROCALS.length; start += BLOCK) {
      for (int i = 0; i < BLOCK; i++) {
        mass *= factor * RECIPROCALS[start + i];
        long signs =
            Double.doubleToRawLongBits(rest) | Double.doubleToRawLongBits(mass - NEGLIGIBLE);
        k += (int) (~signs >>> 63);
        rest -= mass;
        factor -= fall;
      }
    }
    return k;
  }
}
