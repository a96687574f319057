package org.sortes.distributions.estimation;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.kernels.Elementary.log1p;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.sortes.api.Parameter;
import org.sortes.numerics.optimize.Newton;

/** The families on whole numbers, and the search for a parameter that is a whole number. */
final class Counts {
  private static final int MAX_MOVES = 1000;

  /** Beyond it the score of r, of order 1 / r^2, is lost in rounding. */
  private static final double MAX_R_OVER_MEAN = 1e7;

  private Counts() {}

  private static double meanOfCounts(Problem p, double least) {
    p.sample.requireWhole();
    p.sample.requireAtLeast(least);
    return p.sample.mean();
  }

  static void poisson(Problem p) {
    double mean = meanOfCounts(p, 0);
    p.settle(0, mean, Math.sqrt(mean));
  }

  static void geometric(Problem p) {
    double chance = 1 / meanOfCounts(p, 1);
    p.settle(0, chance, chance * Math.sqrt(1 - chance));
  }

  static void bernoulli(Problem p) {
    proportion(p, 0, 1);
  }

  static void binomial(Problem p) {
    if (p.isOpen(0) && p.isOpen(1)) {
      throw new IllegalArgumentException("n and p cannot be told apart reliably; give one of them");
    }
    if (p.isOpen(0)) {
      whole(p, 0, Math.max(p.sample.max, meanOfCounts(p, 0) / p.value(1)));
    } else {
      proportion(p, 1, p.value(0));
    }
  }

  private static void proportion(Problem p, int index, double trials) {
    p.sample.requireAtMost(trials);
    double chance = meanOfCounts(p, 0) / trials;
    p.settle(index, chance, Math.sqrt(chance * (1 - chance) / trials));
  }

  static void negativeBinomial(Problem p) {
    double mean = meanOfCounts(p, 0);
    Sample sample = p.sample;
    if (!p.isOpen(0)) {
      double r = p.value(0);
      double chance = r / (r + mean);
      p.settle(1, chance, chance * Math.sqrt(mean / (r + mean) / r));
      return;
    }
    boolean both = p.isOpen(1);
    double chance = p.value(1);
    double sd = sample.spreadAbout(mean);
    // With p free, a maximum exists just if the variance is above the mean (Aragon et al. 1992).
    if (both && !(sd * sd > mean * (1 + 1 / MAX_R_OVER_MEAN))) {
      throw new IllegalArgumentException(
          "the variance is not above the mean, so r has no finite estimate; poisson is its limit");
    }
    DoubleUnaryOperator score =
        r -> {
          double gap = DigammaGap.value(r);
          return sample.meanOverTies(
              x ->
                  (both ? logRatio(r + x, r + mean, x - mean) : log1p(x / r) + log(chance))
                      + (gap - DigammaGap.value(r + x)));
        };
    double r = root(score, both ? mean * mean / (sd * sd - mean) : mean * chance / (1 - chance));
    double trigamma = DigammaGap.trigamma(r);
    if (both) {
      // In r and the mean the information is diagonal. This is that of r, without cancellation.
      double slope = DigammaGap.slope(r);
      double information =
          sample.meanOverTies(
              x -> DigammaGap.slope(r + x) - slope + (x - mean) / (r + x) / (r + mean));
      double total = r + mean;
      double variance = mean * mean / information + r * mean * total;
      p.settle(0, r, 1 / Math.sqrt(information));
      p.settle(1, r / total, Math.sqrt(variance) / (total * total));
    } else {
      p.settle(
          0, r, 1 / Math.sqrt(sample.meanOverTies(x -> trigamma - DigammaGap.trigamma(r + x))));
    }
  }

  /** ln(a / b), given a - b exactly. */
  private static double logRatio(double a, double b, double difference) {
    return 2 * a > b ? log1p(difference / b) : log(a / b);
  }

  /** The root on (0, inf) of a function that is positive below it and negative above. */
  private static double root(DoubleUnaryOperator f, double guess) {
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

  /** The likelihood falls with n whatever the exponent, so n is the largest value. */
  static void zipf(Problem p) {
    meanOfCounts(p, 1);
    p.sample.requireAtMost(p.settle(0, p.sample.max));
    p.guess(1, 1);
  }

  static void logarithmic(Problem p) {
    double mean = meanOfCounts(p, 1);
    if (mean == 1) {
      p.sample.requireSpread();
    }
    // In the odds t = p / (1 - p), the mean is t / ln(1 + t).
    double odds = root(t -> mean - t / log1p(t), mean);
    double chance = odds / (1 + odds);
    p.settle(0, chance, chance / Math.sqrt(mean * (1 + odds - mean)));
  }

  static void betaBinomial(Problem p) {
    double mean = meanOfCounts(p, 0);
    if (!p.isOpen(0)) {
      p.sample.requireAtMost(p.value(0));
      p.guess(1, 4 * mean / p.value(0));
      p.guess(2, 4 - 4 * mean / p.value(0));
    }
  }

  /** The mean is draws * successes / population, which gives a start for any one of the three. */
  static void hypergeometric(Problem p) {
    double mean = meanOfCounts(p, 0);
    if (p.open().length > 1) {
      throw new IllegalArgumentException("give two of population, successes and draws");
    }
    int index = p.open()[0];
    whole(
        p,
        index,
        index == 0
            ? p.value(1) * p.value(2) / mean
            : Math.max(p.sample.max, mean * p.value(0) / p.value(3 - index)));
  }

  static void irwinHall(Problem p) {
    p.sample.requirePositive();
    whole(p, 0, Math.max(Math.floor(p.sample.max) + 1, 2 * p.sample.mean()));
  }

  /** Climbs a unimodal likelihood by whole steps, which double on success and halve on failure. */
  private static void whole(Problem p, int index, double guess) {
    Parameter parameter = p.model.parameter(index);
    double[] point = p.values();
    double best = Math.max(parameter.lowerBound(), Math.rint(guess));
    point[index] = best;
    double height = p.meanLogDensityAt(point, p.sample);
    double step = 1;
    for (int i = 0; i < MAX_MOVES && best < 0x1p53; i++) {
      double from = best;
      for (int sign = -1; sign <= 1; sign += 2) {
        point[index] = from + sign * step;
        double value = p.meanLogDensityAt(point, p.sample);
        if (value > height) {
          height = value;
          best = point[index];
        }
      }
      if (best == from && step == 1) {
        p.settle(index, best);
        return;
      }
      step = best == from ? step / 2 : step * 2;
    }
    throw Newton.notConverged();
  }
}
