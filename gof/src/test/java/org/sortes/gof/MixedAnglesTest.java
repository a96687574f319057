package org.sortes.gof;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;

/** The support of a mixture of angles spans more than one turn. */
class MixedAnglesTest {
  private static Distribution twoWinds(double second) {
    return Distribution.parse(
        "mix(1: von-mises(mean=0, kappa=2), 1: von-mises(mean=" + second + ", kappa=2))");
  }

  private static double pValue(Distribution model, double[] angles) {
    return GoodnessOfFit.against(model).withTests("kuiper").test(angles).results().get(0).pValue();
  }

  /** A right test fails this for one seed in 1,000. */
  @Test
  void takesAnglesThatWereRecordedWithinOneTurn() {
    double turn = 2 * Math.PI;
    double[] drawn = Sampler.of(twoWinds(4), UniformSource.seeded(1)).sample(2000);
    double[] recorded = Arrays.stream(drawn).map(x -> x - turn * Math.floor(x / turn)).toArray();
    assertTrue(pValue(twoWinds(4), recorded) > 0.001);
    assertTrue(pValue(twoWinds(3), recorded) < 1e-6);
  }
}
