package org.sortes.distributions.estimation;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/** What can be said in advance of the built-in families that need the general search. */
final class Starts {
  private static final int FOLD_GRID = 16;

  private Starts() {}

  /** The ends a little beyond the data, and the corners or the mode among them. */
  static void bounded(Problem p) {
    double[] x = p.sample.thinned(1000).sorted();
    double margin = (p.sample.max - p.sample.min) / Math.sqrt(p.sample.size + 1.0);
    int last = p.values().length - 1;
    double[] guess = p.values();
    for (int i : p.open()) {
      guess[i] =
          i == 0
              ? p.sample.min - margin
              : i == last ? p.sample.max + margin : x[x.length * i / last];
      for (int j = 0; j <= last; j++) {
        if (!p.isOpen(j) && (j < i ? guess[i] < guess[j] : guess[i] > guess[j])) {
          guess[i] = guess[j];
        }
      }
      p.guess(i, guess[i]);
    }
    p.regularity = Problem.Regularity.IRREGULAR;
  }

  /**
   * The mean enters by its size only, and is taken as positive. The likelihood is stationary at
   * mean 0, where the information vanishes; that is the estimate unless another point is higher.
   */
  static void foldedNormal(Problem p) {
    Sample sample = p.sample;
    sample.requireAtLeast(0);
    double mean = sample.mean();
    double spread = sample.spreadAbout(mean);
    if (!p.isOpen(0)) {
      p.guess(1, sample.spreadAbout(Math.abs(p.value(0))));
      return;
    }
    // With sd free, sd^2 + mean^2 is the mean square at every stationary point.
    DoubleUnaryOperator sd =
        m -> p.isOpen(1) ? Math.sqrt(spread * spread + (mean - m) * (mean + m)) : p.value(1);
    DoubleUnaryOperator score =
        m -> {
          double s = sd.applyAsDouble(m);
          return sample.mean(x -> x * StrictMath.tanh(m / s * (x / s))) - m;
        };
    double[] folded = {0, sd.applyAsDouble(0)};
    for (int i = FOLD_GRID; i > 0; i--) {
      double m = mean * i / FOLD_GRID;
      if (i < FOLD_GRID ? score.applyAsDouble(m) > 0 : score.applyAsDouble(m) > -1e-9 * mean) {
        if (i < FOLD_GRID && score.applyAsDouble(m + mean / FOLD_GRID) < 0) {
          m = new BrentSolver(1e-9, 0, 0).findRoot(score, m, m + mean / FOLD_GRID);
        }
        double[] point = {m, sd.applyAsDouble(m)};
        if (p.meanLogDensityAt(point, sample) > p.meanLogDensityAt(folded, sample)) {
          p.guess(0, point[0]);
          p.guess(1, point[1]);
          return;
        }
      }
    }
    p.settle(0, 0);
    p.settle(1, folded[1]);
  }

  /** The circular mean, unless that would leave a value more than half a turn away. */
  static void vonMises(Problem p) {
    Sample sample = p.sample;
    double sin = sample.mean(StrictMath::sin);
    double cos = sample.mean(StrictMath::cos);
    double direction = StrictMath.atan2(sin, cos);
    boolean interior = false;
    if (p.isOpen(0)) {
      double low = sample.max - Math.PI + 2 * Math.ulp(Math.abs(sample.max) + Math.PI);
      double high = sample.min + Math.PI - 2 * Math.ulp(Math.abs(sample.min) + Math.PI);
      Sample.require(low <= high, "within one turn of 2 pi", sample.max);
      double turns = Math.rint(((low + high) / 2 - direction) / (2 * Math.PI));
      double nearest = direction + 2 * Math.PI * turns;
      interior = p.settle(0, Math.max(low, Math.min(high, nearest))) == nearest;
    }
    double length = Math.sqrt(sin * sin + cos * cos) * StrictMath.cos(direction - p.value(0));
    // Banerjee et al. (2005) approximate the inverse of I1 / I0.
    p.guess(1, Math.max(1e-3, length * (2 - length * length) / (1 - length * length)));
    if (p.isOpen(1)) {
      Search.complete(p);
    }
    if (interior) {
      p.unitError(0, 1 / Math.sqrt(p.value(1) * length));
    }
  }

  static void johnsonSu(Problem p) {
    double[] x = p.sample.thinned(1000).sorted();
    p.guess(0, 0);
    p.guess(1, 1.5);
    p.guess(2, x[x.length / 2]);
    p.guess(3, x[3 * x.length / 4] - x[x.length / 4]);
  }

  static void fisher(Problem p) {
    p.sample.requirePositive();
    p.guess(0, 5);
    p.guess(1, 5);
  }
}
