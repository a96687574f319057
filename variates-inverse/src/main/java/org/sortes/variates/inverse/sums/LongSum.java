package org.sortes.variates.inverse.sums;

import org.sortes.api.Distribution;
import org.sortes.api.UniformSource;
import org.sortes.kernels.Elementary;
import org.sortes.kernels.NormalZiggurat;

/**
 * The sum of more than 100 uniforms, by rejection from the normal distribution. By Edgeworth's
 * series the ratio of the densities at the standard score z is 1 &minus; H(z)/(20n) + O(1/n^2),
 * with H = z^4 &minus; 6z^2 + 3, which is least at z^2 = 3, where it is &minus;6. The bound and the
 * squeeze each allow {@link #SLACK} more for the remainder; a test holds them to the true density.
 */
final class LongSum {
  private static final double SLACK = 1;
  private static final double SQUEEZE_RANGE = 4;
  private static final int MAX_TRIALS = 100;

  private final Distribution distribution;
  private final double mean;
  private final double sd;
  private final double perTerm;

  LongSum(Distribution distribution, int terms) {
    this.distribution = distribution;
    mean = distribution.mean();
    sd = Math.sqrt(distribution.variance());
    perTerm = 1.0 / (20 * terms);
  }

  double bound() {
    return 1 + (6 + SLACK) * perTerm;
  }

  double squeeze(double z) {
    double square = z * z;
    return Math.abs(z) < SQUEEZE_RANGE ? 1 - (square * (square - 6) + 3 + SLACK) * perTerm : 0;
  }

  double ratio(double z) {
    return Elementary.exp(distribution.logDensity(mean + sd * z) + z * z / 2)
        * sd
        * Math.sqrt(2 * Math.PI);
  }

  double draw(UniformSource source) {
    for (int trial = 0; trial < MAX_TRIALS; trial++) {
      double z = NormalZiggurat.of(source.nextLong());
      double height = source.nextUniform() * bound();
      if (height <= squeeze(z) || height <= ratio(z)) {
        return mean + sd * z;
      }
    }
    throw new IllegalStateException(
        distribution + " refused " + MAX_TRIALS + " trials in a row from " + source);
  }
}
