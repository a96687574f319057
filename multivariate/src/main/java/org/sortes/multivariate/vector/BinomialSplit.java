package org.sortes.multivariate.vector;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log1p;

import org.sortes.api.UniformSource;
import org.sortes.kernels.GammaKernel;

/**
 * A binomial value with no set-up and no allocation, for an n that changes with every draw.
 *
 * <p>It counts how many of n uniforms lie below p. The k-th smallest is a beta variable, and
 * settles all those on one side of it (Devroye 1986, X.4.3). With k near np the mean that remains
 * is about its square root, so n = 10^15 takes about four steps. A search finishes the count.
 */
final class BinomialSplit {
  private static final double SEARCH_BELOW = 24;

  /** Only masses past the mean are this small, which is below the rounding of the uniform. */
  private static final double NEGLIGIBLE = 0x1p-60;

  private BinomialSplit() {}

  /** The successes in n trials, given the chance of success and of failure. */
  static long draw(UniformSource source, long n, double p, double q) {
    if (p > q) {
      return n - draw(source, n, q, p);
    }
    double mean = (double) n * p;
    if (mean < SEARCH_BELOW) {
      return p == 0 ? 0 : search(source.nextUniform(), n, p, q);
    }
    long k = (long) mean + 1;
    double below = GammaKernel.of((double) k, source.nextLong(), source.nextLong());
    double above = GammaKernel.of((double) (n + 1 - k), source.nextLong(), source.nextLong());
    double kth = below / (below + above);
    return kth <= p
        ? k + draw(source, n - k, (p - kth) / (1 - kth), q / (1 - kth))
        : draw(source, k - 1, p / kth, (kth - p) / kth);
  }

  private static long search(double u, long n, double p, double q) {
    double trials = (double) n;
    double odds = p / q;
    double mass = exp(trials * log1p(-p));
    double rest = u;
    int k = 0;
    while (rest > mass && k < n && mass > NEGLIGIBLE) {
      rest -= mass;
      mass *= odds * (trials - k) / (k + 1);
      k++;
    }
    return k;
  }
}
