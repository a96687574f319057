package org.sortes.variates.inverse.sums;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortes.distributions.IrwinHall;

class LongSumTest {
  @ParameterizedTest
  @ValueSource(ints = {Convolution.MAX_ADDED + 1, 150, 1000, 30_000, 1_000_000})
  void theDensityLiesBetweenSqueezeAndBound(int n) {
    LongSum sum = new LongSum(IrwinHall.of(n), n);
    double highest = 0;
    for (int step = 0; step <= 13 * 32; step++) {
      double z = step / 32.0;
      assertTrue(sum.squeeze(z) <= sum.ratio(z), "z = " + z);
      highest = Math.max(highest, sum.ratio(z));
    }
    assertTrue(highest <= sum.bound());
    assertEquals(0.3, (highest - 1) * n, 0.01, "Edgeworth's leading term");
  }
}
