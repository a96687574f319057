package org.sortes.variates.normal.classical;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.distributions.Affine;
import org.sortes.distributions.IrwinHall;
import org.sortes.distributions.Normal;
import org.sortes.fixtures.Draws;

/** The worked values and traps of the textbook normal generators. */
class ClassicalNormalTest {
  private static final Normal STANDARD = Normal.of(0, 1);

  @Test
  void boxMullerTakesTheRadiusFirstAndKeepsItsSecondValue() {
    Sampler sampler = Sampler.of(STANDARD, Draws.theSix(), "box-muller");
    assertEquals(1.2002450964156737, sampler.sample(), 3e-16);
    assertEquals(0.22195033227184338, sampler.source().nextUniform());
    assertEquals(-1.106957202656113, sampler.sample(), 3e-16);
    assertEquals(0.31923449287155387, sampler.source().nextUniform());
  }

  @Test
  void polarGivesTheWorkedPair() {
    assertArrayEquals(
        new double[] {-0.34655706, 0.5593893},
        Sampler.of(STANDARD, Draws.theSix(), "polar").sample(2),
        5e-8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"box-muller", "polar"})
  void aPairIsTwoIndependentNormals(String method) {
    Sampler sampler = Sampler.of(Normal.of(3, 2), UniformSource.seeded(1), method);
    Draws.assertSound(sampler);
    double[] sums = new double[Draws.COUNT];
    Arrays.setAll(sums, i -> sampler.sample() + sampler.sample());
    assertTrue(Draws.fit(sums, Normal.of(6, Math.sqrt(8))));
  }

  @Test
  void oneUniformInBothRadiusAndAngleIsNotNormal() {
    UniformSource source = UniformSource.seeded(1);
    double[] wrong = new double[Draws.COUNT];
    source.fillUniforms(wrong, 0, wrong.length);
    Arrays.setAll(
        wrong, i -> Math.sqrt(-2 * Math.log(wrong[i])) * Math.cos(2 * Math.PI * wrong[i]));
    assertFalse(Draws.fit(wrong, STANDARD));
  }

  @ParameterizedTest
  @CsvSource({"sum-of-uniforms, 12, 1", "sum-of-uniforms(n=48), 48, 2"})
  void theSumIsCentredAndScaled(String method, int terms, double sd) {
    UniformSource twin = Draws.theSix();
    double sum = IntStream.range(0, terms).mapToDouble(i -> twin.nextUniform()).sum();
    Sampler sampler = Sampler.of(Normal.of(5, 3), Draws.theSix(), method);
    assertEquals(5 + 3 * (sum - terms / 2.0) / sd, sampler.sample(), 1e-13);
    assertEquals(twin.nextUniform(), sampler.source().nextUniform());
    assertEquals(method, sampler.method());
  }

  @Test
  void theSumFollowsIrwinHallAndNotTheNormal() {
    Distribution twelve = Affine.of(IrwinHall.of(12), -6, 1);
    assertEquals(0.0010070, twelve.cdf(-3), 5e-8);
    assertEquals(0.0013499, STANDARD.cdf(-3), 5e-8);
    double[] values =
        Sampler.of(STANDARD, UniformSource.seeded(1), "sum-of-uniforms").sample(1_000_000);
    assertTrue(Draws.fit(values, twelve));
    assertFalse(Draws.fit(values, STANDARD));
  }

  @Test
  void irwinHallHasNoFactorOfOneHalfAndDoesNotCancel() {
    assertEquals(0.3939255651755652, IrwinHall.of(12).density(6), 1e-15);
    // Edgeworth's series at the centre; its next term is below 1e-7 of the value.
    double centre = Math.sqrt(6 / (Math.PI * 1000)) * (1 - 3.0 / (20 * 1000));
    assertEquals(centre, IrwinHall.of(1000).density(500), 1e-7 * centre);
  }
}
