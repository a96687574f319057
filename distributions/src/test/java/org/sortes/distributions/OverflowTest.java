package org.sortes.distributions;

import static java.lang.Math.cosh;
import static java.lang.Math.exp;
import static java.lang.Math.log1p;
import static java.lang.Math.pow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.commons.numbers.gamma.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Functions in Java, whose steps cannot be seen, that an overflow cuts short. */
class OverflowTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  static Stream<Definition> cutShort() {
    return Stream.of(
        Custom.fromDensity(x -> pow(1 + exp(x), -0.002)).on(0, INFINITY),
        Custom.fromDensity(x -> pow(1 + exp(x), -0.002)).on(0, 1000),
        Custom.fromDensity(x -> pow(1 + exp(-x), -0.00123456)).on(-INFINITY, 0),
        Custom.fromDensity(x -> pow(1 + exp((x - 3.14159) / 2.71828), -0.002)).on(0, INFINITY),
        Custom.fromDensity(x -> x * pow(exp(-x / 3), 0.004)).on(0, INFINITY),
        Custom.fromDensity(x -> pow(cosh(x), -0.0123456)),
        Custom.fromDensity(x -> x * pow(1 + exp(x * x), -0.001)).on(0, INFINITY),
        Custom.fromDensity(x -> x * pow(1 + pow(x, 400), -0.01)).on(0, INFINITY),
        Custom.fromDensity(x -> pow(5, x) / pow(Gamma.value(x + 1), 0.3)).on(0, 400),
        Custom.fromLogDensity(x -> -0.002 * log1p(exp(x))).on(0, INFINITY),
        Custom.fromCdf(x -> 1 - pow(exp(x), -0.002)).on(0, INFINITY),
        Custom.fromMass(k -> pow(5, k) / pow(Gamma.value(k + 1), 0.3)).on(0, INFINITY),
        Custom.fromMass(k -> pow(5, k) / pow(Gamma.value(k + 1), 0.3)).on(0, 400),
        Custom.fromMass(k -> pow(5, k) / pow(Gamma.value(2 * k + 1), 0.15)).on(0, INFINITY),
        Custom.fromMass(k -> pow(1 + exp(k), -0.002)).on(0, INFINITY),
        Custom.fromMass(k -> pow(1 + exp(2 * k), -0.002)).on(0, INFINITY),
        Custom.fromMass(k -> pow(1 + pow(2, k), -0.002)).on(0, INFINITY));
  }

  @ParameterizedTest
  @MethodSource("cutShort")
  void isRefusedWithTheCause(Definition definition) {
    Exception e = assertThrows(IllegalArgumentException.class, definition::build);
    assertTrue(e.getMessage().contains("overflows"), e.getMessage());
    assertThrows(
        IllegalArgumentException.class, () -> definition.build(Definition.Search.DEFERRED));
  }

  @Test
  void aFunctionThatIsWrittenToEndIsKept() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 300; i++) {
      double end = i < 100 ? i + 700 : random.nextDouble(1, 2000);
      Definition cut = Custom.fromDensity(x -> x < end ? exp(-x / 1000) : 0).on(0, INFINITY);
      assertEquals(
          1000 * (1 - exp(-end / 1000)),
          cut.build(Definition.Search.DEFERRED).normalizingConstant(),
          1e-9);
    }
    Definition flat = Custom.fromMass(k -> k < 1024 ? 1 : 0).on(0, INFINITY);
    assertEquals(511.5, flat.build().mean(), 1e-10);
  }

  @Test
  void anOverflowWhereNoMassIsLeftDoesNoHarm() {
    Definition poisson = Custom.fromMass(k -> pow(3, k) / Gamma.value(k + 1)).on(0, INFINITY);
    assertEquals(3, poisson.build().mean(), 1e-13);
  }
}
