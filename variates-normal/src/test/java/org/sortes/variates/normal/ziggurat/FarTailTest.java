package org.sortes.variates.normal.ziggurat;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.distributions.Normal;

class FarTailTest {
  /** The counts are nearly Poisson, and are held to five standard errors. */
  @Test
  void aHundredMillionNormalsReachBeyondFourAndFiveSigma() {
    Sampler sampler = Sampler.of(Normal.of(0, 1), UniformSource.seeded(1));
    double[] values = new double[10_000];
    int beyondFour = 0;
    int beyondFive = 0;
    for (int chunk = 0; chunk < 10_000; chunk++) {
      sampler.fill(values);
      for (double x : values) {
        beyondFour += Math.abs(x) > 4 ? 1 : 0;
        beyondFive += Math.abs(x) > 5 ? 1 : 0;
      }
    }
    assertEquals(6334.25, beyondFour, 5 * Math.sqrt(6334.25));
    assertEquals(57.33, beyondFive, 5 * Math.sqrt(57.33));
  }
}
