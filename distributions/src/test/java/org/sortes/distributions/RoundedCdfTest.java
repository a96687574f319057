package org.sortes.distributions;

import static java.lang.Math.PI;
import static java.lang.Math.exp;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.sortes.api.Distribution;

/** What is derived from a formula that cancels, and so is a staircase in its tails. */
class RoundedCdfTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  private static Custom positive(DoubleUnaryOperator cdf) {
    return Custom.fromCdf(cdf).on(0, INF).build();
  }

  /** A quantile of a far tail is the edge of a step, where a narrow difference sees a spike. */
  private static void assertNoSpike(Distribution d, DoubleUnaryOperator density) {
    for (double p = 1e-20; p < 0.5; p *= 1.5) {
      for (double x : new double[] {d.quantile(p), d.inverseSurvival(p)}) {
        double expected = density.applyAsDouble(x);
        assertTrue(d.density(x) <= 1.25 * expected, "at " + x + ": " + d.density(x));
        if (p > 1e-8) {
          assertEquals(expected, d.density(x), 1e-5 * expected, "at " + x);
        }
      }
    }
  }

  @Test
  void theStepsLeaveNoSpikeInTheDensity() {
    assertNoSpike(positive(x -> 1 - exp(-x * x)), x -> 2 * x * exp(-x * x));
    assertNoSpike(positive(x -> 1 - exp(-x)), x -> exp(-x));
    assertNoSpike(
        Custom.fromCdf(x -> 0.5 + Math.atan(x) / PI).build(), x -> 1 / (PI * (1 + x * x)));
    assertNoSpike(
        Custom.fromCdf(x -> (1 - exp(-x)) / (1 - exp(-3))).on(0, 3).build(),
        x -> exp(-x) / (1 - exp(-3)));
    assertNoSpike(Custom.fromQuantile(u -> -Math.log(1 - u)).build(), x -> exp(-x));
  }

  @Test
  void theDensityKeepsItsDigitsBesideABound() {
    Custom exponential = positive(x -> 1 - exp(-x));
    Custom root = Custom.fromCdf(Math::sqrt).on(0, 1).build();
    for (double x = 1e-15; x < 1; x *= 3) {
      assertEquals(exp(-x), exponential.density(x), 1e-10);
      assertEquals(1, root.density(x) * 2 * Math.sqrt(x), 1e-10);
    }
  }

  @Test
  void aFlatValleyDoesNotSeeTheModesBesideIt() {
    Normal bell = Normal.of(0, 1);
    Custom modes = Custom.fromCdf(x -> (bell.cdf(x) + bell.cdf(x - 40)) / 2).build();
    for (double x = 9; x < 31; x += 0.1) {
      assertEquals(0, modes.density(x), 1e-12);
    }
  }

  @Test
  void aTruncationKnowsHowMuchItMagnifiesTheRounding() {
    Truncated tail = Truncated.of(positive(x -> 1 - exp(-x)), 20, INF);
    double worst = 0;
    for (double t = 0.01; t < 5; t += 0.01) {
      worst = Math.max(worst, Math.abs(tail.survival(20 + t) - exp(-t)));
    }
    assertTrue(worst <= tail.cdfError() && tail.cdfError() < 10 * worst, "measured " + worst);
    assertEquals(tail.cdfError(), Affine.of(tail, 1, -2).cdfError());
    assertEquals(
        tail.cdfError() / 4, Mixture.of(new double[] {1, 3}, tail, Normal.of(0, 1)).cdfError());
  }

  @Test
  void aTruncationBeyondWhatTheFunctionResolvesIsRefused() {
    Custom bell = Custom.fromDensity(x -> exp(-x * x / 2)).build();
    for (Distribution base : new Distribution[] {bell, positive(x -> 1 - exp(-0.9 * x))}) {
      String message =
          assertThrows(IllegalArgumentException.class, () -> Truncated.of(base, 37, INF))
              .getMessage();
      assertTrue(message.contains("keeps too little"), message);
    }
    // As a negligible part of a mixture it does no harm. The rest is a half-normal.
    Mixture both = Mixture.of(new double[] {1, 1}, bell, Normal.of(37, 1));
    assertEquals(37 + Math.sqrt(2 / PI), Truncated.of(both, 37, INF).mean(), 1e-10);
  }
}
