package org.sortes.distributions.estimation;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;

import org.sortes.numerics.optimize.NelderMead;
import org.sortes.numerics.optimize.Newton;

/**
 * The triangular family. Given the ends, the likelihood is convex in the mode between neighbouring
 * values, so the best mode is one of the data or an end, and one pass finds it. The ends are
 * searched by the logs of their distances from the data. No parameter is regular.
 */
final class TriangularProfile {
  /** The profile has a small peak for each mode, so the search starts from several margins. */
  private static final double[][] STARTS = {{-3, -3}, {-1, -1}, {-5, -5}, {-12, -2}, {-2, -12}};

  private final Problem problem;
  private final double[] x;
  private final double least;
  private final double most;

  private TriangularProfile(Problem problem) {
    this.problem = problem;
    x = problem.sample.sorted();
    least = problem.isOpen(1) ? x[0] : Math.min(x[0], problem.value(1));
    most = problem.isOpen(1) ? x[x.length - 1] : Math.max(x[x.length - 1], problem.value(1));
  }

  static void solve(Problem p) {
    p.sample.requireSpread();
    p.sample.requireAtLeast(p.isOpen(0) ? p.sample.min : p.value(0));
    p.sample.requireAtMost(p.isOpen(2) ? p.sample.max : p.value(2));
    TriangularProfile profile = new TriangularProfile(p);
    double[] best = {0, 0, 0, Double.NEGATIVE_INFINITY};
    for (double[] start : STARTS) {
      NelderMead simplex = new NelderMead(t -> profile.at(t)[3], start, new double[] {1, 1});
      if (simplex.climb(1e-13)) {
        double[] found = profile.at(simplex.best());
        best = found[3] > best[3] ? found : best;
      }
    }
    if (best[3] == Double.NEGATIVE_INFINITY) {
      throw Newton.notConverged();
    }
    for (int i : p.open()) {
      p.settle(i, best[i]);
    }
  }

  /** (min, mode, max, mean log density) for the logs of the margins. */
  private double[] at(double[] margins) {
    double a = problem.isOpen(0) ? least - (most - least) * margin(margins[0]) : problem.value(0);
    double b = problem.isOpen(2) ? most + (most - least) * margin(margins[1]) : problem.value(2);
    int n = x.length;
    // above[r] is the sum of ln(b - x) over the values from r on.
    double[] above = new double[n + 1];
    for (int r = n - 1; r >= 0; r--) {
      above[r] = above[r + 1] + log(b - x[r]);
    }
    double[] best = {a, Double.NaN, b, Double.NEGATIVE_INFINITY};
    double below = 0;
    int under = 0;
    int notOver = 0;
    int candidates = problem.isOpen(1) ? n + 2 : 1;
    for (int c = 0; c < candidates; c++) {
      double mode = !problem.isOpen(1) ? problem.value(1) : c == 0 ? a : c <= n ? x[c - 1] : b;
      for (; under < n && x[under] < mode; under++) {
        below += log(x[under] - a);
      }
      while (notOver < n && x[notOver] <= mode) {
        notOver++;
      }
      double sum =
          (under == 0 ? 0 : below - under * log(mode - a))
              + (notOver == n ? 0 : above[notOver] - (n - notOver) * log(b - mode));
      double mean = sum / n + log(2 / (b - a));
      if (mean > best[3]) {
        best[1] = mode;
        best[3] = mean;
      }
    }
    return best;
  }

  /** A margin that has become negligible is none, so that a right triangle comes out exactly. */
  private static double margin(double logarithm) {
    return logarithm < -20 ? 0 : exp(logarithm);
  }
}
