package org.sortes.variates.rejection;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.distributions.Beta;

/** Betas whose two gamma values both underflow. Shares are held to five standard errors. */
class TinyShapesTest {
  private static double[] draws(double alpha, double beta) {
    return Sampler.of(Beta.of(alpha, beta), UniformSource.seeded(1)).sample(1_000_000);
  }

  private static void assertShare(double share, double[] values, DoublePredicate counts) {
    assertEquals(
        share,
        (double) Arrays.stream(values).filter(counts).count() / values.length,
        5 * Math.sqrt(share * (1 - share) / values.length));
  }

  @ParameterizedTest
  @CsvSource({"1e-40, 3e-40", "1e-310, 3e-310"})
  void vanishingShapesGiveACoin(double alpha, double beta) {
    double[] values = draws(alpha, beta);
    assertTrue(Arrays.stream(values).allMatch(x -> x == 0 || x == 1));
    assertShare(0.25, values, x -> x == 1);
  }

  @Test
  void smallShapesKeepTheMassBetweenTheEnds() {
    double[] values = draws(0.002, 0.002);
    assertTrue(Arrays.stream(values).allMatch(x -> x >= 0 && x <= 1));
    assertShare(0.0091417, values, x -> x > 0.01 && x < 0.99);
  }
}
