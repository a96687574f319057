package org.sortes.variates.rejection.discrete;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.sortes.distributions.Hypergeometric;

/** Rejection is exact only if its hat and its squeeze are bounds. A sample would not show 0.5%. */
class HatsTest {
  private final SplittableRandom random = new SplittableRandom(9);

  private static void assertBounds(
      DoubleUnaryOperator squeeze, DoubleUnaryOperator chance, String name) {
    for (double u = -0.4995; u < 0.5; u += 0.001) {
      double accepted = chance.applyAsDouble(u);
      assertTrue(squeeze.applyAsDouble(u) <= accepted && accepted <= 1, name);
    }
  }

  /** Mostly just above 10, where the bounds are tightest. */
  private double mean() {
    return 10 * Math.exp(35 * Math.pow(random.nextDouble(), 6));
  }

  @Test
  void poisson() {
    for (int i = 0; i < 1000; i++) {
      double mean = i == 0 ? 14.05 : i == 1 ? 30.86 : mean();
      PoissonDraw draw = new PoissonDraw(mean);
      assertBounds(draw::squeeze, draw::chance, "mean " + mean);
    }
  }

  @Test
  void binomial() {
    for (int i = 0; i < 1000; i++) {
      double mean = mean();
      long n = (long) Math.ceil(2 * mean * Math.exp(5 * Math.pow(random.nextDouble(), 3)));
      BinomialDraw draw = new BinomialDraw(n, mean / (double) n);
      assertBounds(draw::squeeze, draw::chance, n + " trials, mean " + mean);
    }
  }

  @Test
  void hypergeometric() {
    for (int i = 0; i < 3000; i++) {
      long size = (long) Math.exp(random.nextDouble(1, 10));
      long successes = (long) Math.pow((double) size, random.nextDouble());
      Hypergeometric law = Hypergeometric.of(size, successes, random.nextLong(size));
      double top = Math.max(law.mass(Math.floor(law.mean())), law.mass(Math.ceil(law.mean())));
      double halfWidth = new HypergeometricDraw(law).width / 2;
      for (double k = Math.floor(law.mean() - 4 * halfWidth); k < law.mean() + 4 * halfWidth; k++) {
        double reach = Math.abs(k - law.mean()) + 0.5;
        assertTrue(reach * Math.sqrt(law.mass(k) / top) <= halfWidth, law::toString);
      }
    }
  }
}
