package org.sortes.distributions.internal.likelihood;

import org.sortes.distributions.estimation.EstimationProblem;
import org.sortes.distributions.estimation.Sample;

/** The families whose parameters are the ends of the support, and corners between them in order. */
public final class Corners {
  /** The shares of the data below two corners; a single corner lies midway. */
  private static final double[][] SHARES = {{0.33, 0.67}, {0.1, 0.9}, {0.1, 0.5}, {0.5, 0.9}};

  private Corners() {}

  /** Settles two ends on the least and the greatest value. */
  public static void atExtremes(EstimationProblem p) {
    p.sample().requireAtLeast(p.settle(0, p.sample().min()));
    p.sample().requireAtMost(p.settle(1, p.sample().max()));
  }

  /**
   * Starts searches with the ends a little beyond the data, and the corners among them. Each value
   * makes a small peak for a corner, so they are tried in several places.
   */
  public static void start(EstimationProblem p, int corners) {
    Sample sample = p.sample();
    Sample some = sample.thinned(1000);
    double margin = (sample.max() - sample.min()) / Math.sqrt(sample.size() + 1);
    int last = corners - 1;
    for (double[] shares : SHARES) {
      double[] guess = new double[corners];
      for (int i : p.open()) {
        double share = last == 2 ? (shares[0] + shares[1]) / 2 : shares[(i + 1) % 2];
        guess[i] =
            i == 0
                ? sample.min() - margin
                : i == last ? sample.max() + margin : some.quantile(share);
        for (int j = 0; j <= last; j++) {
          if (!p.isOpen(j) && (j < i ? guess[i] < p.value(j) : guess[i] > p.value(j))) {
            guess[i] = p.value(j);
          }
        }
      }
      p.startAt(guess);
    }
    p.omitStandardErrors();
  }
}
