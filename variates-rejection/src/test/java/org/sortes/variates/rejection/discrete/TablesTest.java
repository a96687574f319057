package org.sortes.variates.rejection.discrete;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortes.api.Distribution;
import org.sortes.distributions.family.Masses;

/** The parts of the tables that an ordinary sample hardly reaches. */
class TablesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "poisson(mean=3)",
        "poisson(mean=100000)",
        "binomial(n=1000, p=0.99)",
        "geometric(p=0.01)",
        "zipf(n=10^9, exponent=12)",
        "beta-binomial(n=5000, alpha=1e-12, beta=1e-14)",
        "negative-binomial(r=1e-9, p=0.1)"
      })
  void aNarrowTableHasEveryMassThatAWordCanShow(String spec) {
    Distribution law = Distribution.parse(spec);
    NarrowTable table = NarrowTable.of(TableRejection.massesOf(law));
    double first = (double) table.first;
    for (int i = 0; i < table.masses.length; i++) {
      assertEquals(law.mass(first + i), table.masses[i], 1e-13 * table.masses[i]);
    }
    assertTrue(law.cdf(first - 1) < 0x1p-66);
    assertTrue(law.survival(first + table.masses.length - 1) < 0x1p-66);
  }

  /** The caps of a real staircase hold too little for a sample to test them, so this is coarse. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "poisson(mean=1000)",
        "zipf(n=10^9, exponent=1.5)",
        "beta-binomial(n=1000, alpha=0.3, beta=0.6)"
      })
  void theCapsMakeUpWhatTheFloorsLack(String spec) {
    Distribution law = Distribution.parse(spec);
    Staircase coarse = new Staircase(TableRejection.massesOf(law), 0.2);
    SplittableRandom random = new SplittableRandom(3);
    double[] values = new double[200_000];
    Arrays.setAll(values, i -> (double) coarse.of(random.nextLong(), random.nextLong()));
    assertTrue(CountFit.pValue(values, law) > 1e-5);
  }

  /** A hat built on a wrong turning point would cut the top off the curve. */
  @ParameterizedTest
  @ValueSource(
      strings = {"poisson", "binomial", "negative-binomial", "hypergeometric", "beta-binomial"})
  void massesAreMonotoneOnEachSideOfTheTurningPoint(String family) {
    SplittableRandom random = new SplittableRandom(2);
    for (int i = 0; i < 300; i++) {
      long n = random.nextLong(1, 60);
      double a = Math.exp(random.nextDouble(-3, 3));
      double b = Math.exp(random.nextDouble(-3, 3));
      String parameters =
          switch (family) {
            case "poisson" -> "mean=" + a;
            case "binomial" -> "n=" + n + ", p=" + a / (a + b);
            case "negative-binomial" -> "r=" + a + ", p=" + b / (1 + b);
            case "hypergeometric" ->
                "population="
                    + n
                    + ", successes="
                    + random.nextLong(n)
                    + ", draws="
                    + random.nextLong(n);
            default -> "n=" + n + ", alpha=" + a + ", beta=" + b;
          };
      Masses curve = TableRejection.massesOf(Distribution.parse(family + "(" + parameters + ")"));
      int sign = family.equals("beta-binomial") && a < 1 && b < 1 ? -1 : 1;
      for (long k = curve.first(); k < Math.min(curve.last(), 500); k++) {
        double rise = sign * (curve.logMass(k + 1) - curve.logMass(k));
        assertTrue(
            k < curve.turningPoint() ? rise > -1e-12 : rise < 1e-12, parameters + " at " + k);
      }
    }
  }
}
