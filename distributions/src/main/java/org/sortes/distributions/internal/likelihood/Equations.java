package org.sortes.distributions.internal.likelihood;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.kernels.Elementary.log1p;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.sortes.distributions.estimation.EstimationProblem;
import org.sortes.numerics.optimize.Newton;

/** What the likelihood equations of single parameters have in common. */
public final class Equations {
  private Equations() {}

  /** The root on (0, inf) of a function that is positive below it and negative above. */
  public static double root(DoubleUnaryOperator f, double guess) {
    DoubleUnaryOperator g = t -> f.applyAsDouble(exp(t));
    double low = log(guess);
    double high = low;
    for (int i = 0; i < 100 && Double.isFinite(low); i++) {
      if (!(g.applyAsDouble(low) > 0)) {
        low--;
      } else if (!(g.applyAsDouble(high) < 0)) {
        high++;
      } else {
        return exp(new BrentSolver(1e-14, 1e-13, 0).findRoot(g, low, high));
      }
    }
    throw Newton.notConverged();
  }

  /** ln(a / b) for a at least b, without cancellation or overflow. */
  public static double logExcess(double a, double b) {
    double excess = (a - b) / b;
    return excess <= Double.MAX_VALUE ? log1p(excess) : log(a) - log(b);
  }

  /** Settles the chance of a success from counts of successes in so many trials. */
  public static void proportion(EstimationProblem p, int index, double trials) {
    p.sample().requireAtMost(trials);
    p.sample().requireWholeFrom(0);
    double chance = p.sample().mean() / trials;
    p.settle(index, chance, Math.sqrt(chance * (1 - chance) / trials));
  }
}
