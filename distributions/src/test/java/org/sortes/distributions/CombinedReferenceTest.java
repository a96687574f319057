package org.sortes.distributions;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.sortes.api.Distribution;

/** Truncations, mixtures and affine maps against mpmath. */
class CombinedReferenceTest {
  @ParameterizedTest
  @CsvFileSource(resources = "combined.txt", delimiter = '|')
  void agreesWithMpmath(String spec, String function, double argument, double expected) {
    Distribution d = Distribution.parse(spec);
    double actual =
        switch (function) {
          case "density" -> d.density(argument);
          case "cdf" -> d.cdf(argument);
          case "survival" -> d.survival(argument);
          case "quantile" -> d.quantile(argument);
          case "inverseSurvival" -> d.inverseSurvival(argument);
          case "mean" -> d.mean();
          case "variance" -> d.variance();
          default -> throw new AssertionError(function);
        };
    // Quadrature nodes are rounded to doubles, which at 1000 are 1e-10 of the spread apart.
    double tolerance = function.equals("variance") ? 1e-9 : 1e-12;
    assertEquals(expected, actual, tolerance * Math.abs(expected), spec + " " + function);
  }
}
