package org.sortes.gof.provider;

import org.sortes.api.Distribution;
import org.sortes.gof.core.Frequencies;
import org.sortes.gof.core.Sample;

/** How far the empirical distribution function rises above F, and falls below it: D+ and D-. */
record EdfDeviations(double above, double below) {
  static EdfDeviations of(Sample sample) {
    if (sample.distribution().isDiscrete()
        || !(sample.model().isContinuous() || sample.isCoarse())) {
      return withAtoms(sample);
    }
    Search search = new Search(sample);
    return new EdfDeviations((1 - search.least) / sample.size(), search.most / sample.size());
  }

  /**
   * Finds the extremes of n F(x(i)) - i. As F rises, its values at two ranks bound all between, so
   * most of a large sample is ruled out unseen and F is computed some multiple of sqrt n times.
   */
  private static final class Search {
    private final Sample sample;
    private double least = 1;
    private double most = 0;

    Search(Sample sample) {
      this.sample = sample;
      int last = sample.size() - 1;
      int posts = (int) Math.min(last, 4 * Math.sqrt(last));
      // A first look at evenly spaced ranks comes close to the extremes, which makes the bounds
      // bite.
      int[] ranks = new int[posts + 1];
      double[] heights = new double[posts + 1];
      for (int k = 0; k <= posts; k++) {
        ranks[k] = k == 0 ? 0 : (int) ((long) k * last / posts);
        heights[k] = visit(ranks[k]);
      }
      for (int k = 0; k < posts; k++) {
        between(ranks[k], heights[k], ranks[k + 1], heights[k + 1]);
      }
    }

    private double visit(int rank) {
      double height = sample.size() * sample.uniform(rank);
      least = Math.min(least, height - rank);
      most = Math.max(most, height - rank);
      return height;
    }

    private void between(int left, double low, int right, double high) {
      if (right - left > 1 && (low - (right - 1) < least || high - (left + 1) > most)) {
        int middle = (left + right) >>> 1;
        double height = visit(middle);
        between(left, low, middle, height);
        between(middle, height, right, high);
      }
    }
  }

  /** Both functions jump at a value, so top is compared with top and foot with foot. */
  private static EdfDeviations withAtoms(Sample sample) {
    Distribution distribution = sample.distribution();
    Frequencies table = sample.frequencies();
    double n = (double) sample.count();
    double above = 0;
    double below = 0;
    double to = 0;
    for (int row = 0; row < table.size(); row++) {
      double x = table.value(row);
      double from = to;
      to += (double) table.count(row);
      double top = distribution.cdf(x);
      above = Math.max(above, to / n - top);
      below = Math.max(below, top - distribution.mass(x) - from / n);
    }
    return new EdfDeviations(above, below);
  }
}
