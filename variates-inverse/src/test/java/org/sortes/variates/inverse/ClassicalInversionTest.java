package org.sortes.variates.inverse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.distributions.Gamma;
import org.sortes.fixtures.Draws;

/** The worked values of inversion, Erlang's method and composition. */
class ClassicalInversionTest {
  private static Sampler byHand(String spec, String method) {
    return Sampler.of(Distribution.parse(spec), Draws.theSix(), method);
  }

  @Test
  void theExponentialInvertsOneMinusU() {
    assertArrayEquals(
        new double[] {0.07652689415144286, 0.5330664490521863},
        byHand("exponential(rate=4)", "inversion").sample(2),
        2e-16);
  }

  @Test
  void aPowerLawIsARoot() {
    Sampler fifth = byHand("power(exponent=5)", "inversion");
    Sampler ramp = byHand("power(exponent=2, scale=2)", "inversion");
    UniformSource six = Draws.theSix();
    for (int i = 0; i < 6; i++) {
      double u = six.nextUniform();
      assertEquals(Math.pow(u, 0.2), fifth.sample(), 3e-16);
      assertEquals(2 * Math.sqrt(u), ramp.sample(), 5e-16);
    }
  }

  @Test
  void numericalInversionIsWithinItsErrorInU() {
    Sampler sampler = byHand("beta(alpha=9, beta=3)", "numerical-inversion");
    UniformSource six = Draws.theSix();
    for (int i = 0; i < 6; i++) {
      double x = sampler.sample();
      // Nine or more successes in eleven trials.
      double cdf = Math.pow(x, 9) * (55 * (1 - x) * (1 - x) + 11 * x * (1 - x) + x * x);
      assertEquals(six.nextUniform(), cdf, 1e-10);
    }
  }

  @Test
  void erlangMultipliesThreeUniforms() {
    Sampler sampler = byHand("gamma(shape=3, rate=0.2)", "erlang");
    assertEquals(14.822403624905926, sampler.sample(), 4e-15);
    assertEquals(0.31923449287155387, sampler.source().nextUniform());
  }

  @Test
  void erlangSurvivesAProductThatUnderflows() {
    UniformSource twin = Draws.theSix();
    double[] uniforms = IntStream.range(0, 5000).mapToDouble(i -> twin.nextUniform()).toArray();
    assertEquals(0, Arrays.stream(uniforms).reduce(1, (a, b) -> a * b));
    assertEquals(
        -Arrays.stream(uniforms).map(Math::log).sum() / 2,
        byHand("gamma(shape=5000, rate=2)", "erlang").sample(),
        1e-10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gamma(shape=4, scale=3)", "chi-squared(df=6)", "exponential(rate=2)"})
  void erlangIsSound(String spec) {
    Draws.assertSound(Sampler.of(Distribution.parse(spec), UniformSource.seeded(1), "erlang"));
  }

  @Test
  void erlangRefusesAFractionalShapeAndNamesWhatWouldServe() {
    Executable misuse = () -> byHand("gamma(shape=2.5, rate=1)", "erlang");
    assertTrue(
        assertThrows(IllegalArgumentException.class, misuse).getMessage().contains("inversion"));
  }

  @Test
  void compositionPicksThenInverts() {
    String halves =
        "mix(0.5: discrete-uniform(min=1, max=10), 0.5: discrete-uniform(min=6, max=10))";
    // 0.26, 0.22 and 0.37 pick the first half, where 0.88, 0.32 and 0.86 give 9, 4 and 9.
    assertArrayEquals(new double[] {9, 4, 9}, byHand(halves, "composition").sample(3));
    Distribution law = Distribution.parse(halves);
    for (int k = 1; k <= 10; k++) {
      assertEquals(k <= 5 ? 0.05 : 0.15, law.mass(k), 1e-16);
    }
    Draws.assertSound(Sampler.of(law, UniformSource.seeded(1), "composition"));
  }

  @Test
  void theCheckOfFitCanFail() {
    double[] wide =
        Sampler.of(Gamma.withScale(4, 1.02), UniformSource.seeded(1), "erlang").sample(Draws.COUNT);
    assertFalse(Draws.fit(wide, Gamma.withScale(4, 1)));
  }
}
