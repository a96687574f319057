package org.sortes.kernels;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GammaKernelTest {
  /** Neither squeeze may change a decision of the paper's test, written here as it is there. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 1.5, 3, 20})
  void theFirstCandidateIsKeptJustWhenThePaperKeepsIt(double shape) {
    GammaKernel kernel = new GammaKernel(shape);
    SplittableRandom random = new SplittableRandom(1);
    double d = shape - 1.0 / 3;
    int rejected = 0;
    for (int i = 0; i < 1_000_000; i++) {
      long normalWord = random.nextLong();
      long uniformWord = random.nextLong();
      double z = NormalZiggurat.of(normalWord);
      double v = Math.pow(1 + z / Math.sqrt(9 * d), 3);
      double u = 1 - Bits.unit(uniformWord);
      boolean kept = v > 0 && Math.log(u) < z * z / 2 + d - d * v + d * Math.log(v);
      assertEquals(kept, Math.abs(kernel.of(normalWord, uniformWord) - d * v) < 1e-12);
      rejected += kept ? 0 : 1;
    }
    assertTrue(rejected > 1000);
  }
}
