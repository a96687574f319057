package org.sortes.gof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.gof.Data.UNIFORM;
import static org.sortes.gof.Data.assertClose;
import static org.sortes.gof.Data.assertRate;
import static org.sortes.gof.Data.assertRefused;

import java.util.Arrays;
import org.apache.commons.numbers.gamma.LogGamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortes.api.FitTest;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;

class PValuesTest {
  private static double tail(String test, long n, double statistic) {
    return switch (test) {
      case "smirnov" -> PValues.kolmogorovSmirnov(n, statistic, Alternative.GREATER);
      case "ks" -> PValues.kolmogorovSmirnov(n, statistic, Alternative.TWO_SIDED);
      case "kuiper" -> PValues.kuiper(n, statistic);
      case "ad" -> PValues.andersonDarling(n, statistic);
      case "cvm" -> PValues.cramerVonMises(n, statistic);
      default -> PValues.watson(n, statistic);
    };
  }

  /** The table is made by verification/reference/null_distributions.py. */
  @ParameterizedTest
  @CsvFileSource(resources = "null-distributions.csv")
  void referenceValues(String test, long n, double statistic, double p, double tolerance) {
    assertClose(p, tail(test, n, statistic), tolerance);
  }

  @Test
  void hugeSamples() {
    assertEquals(4.7159e-10, tail("smirnov", 1L << 30, 1e-4), 0.00005e-10);
    assertClose(Math.exp(-2), tail("smirnov", 1L << 62, 0x1p-31), 1e-8);
    assertClose(0.26999967167735456, tail("ks", 1L << 62, 0x1p-31), 1e-8);
    assertClose(2 * 35 * Math.exp(-18), tail("kuiper", 1L << 62, 3 * 0x1p-31), 1e-7);
  }

  @Test
  void limits() {
    assertClose(1.2780736e-5, tail("cvm", PValues.LIMIT, 2), 1e-7);
    assertClose(4.178941e-23, tail("cvm", PValues.LIMIT, 10), 1e-6);
    // Marsaglia and Marsaglia's (2004) percentiles.
    assertClose(0.05, tail("ad", PValues.LIMIT, 2.492367160049409), 1e-9);
    assertClose(0.01, tail("ad", PValues.LIMIT, 3.878125021605395), 1e-9);
    assertClose(2 * Math.exp(-6 * Math.PI * Math.PI), tail("watson", PValues.LIMIT, 3), 1e-9);
  }

  @Test
  void kuipersSeriesMeetsTheExactLaw() {
    for (double z = 0.6; z < 2; z += 0.1) {
      double exact = tail("kuiper", 1000, (z - 1 / (3 * Math.sqrt(1000))) / Math.sqrt(1000));
      double series = tail("kuiper", 1001, (z - 1 / (3 * Math.sqrt(1001))) / Math.sqrt(1001));
      assertClose(exact, series, z < 1.4 ? 5e-4 : 2e-5);
    }
  }

  /** Far out, all values crowd one end, and A^2 + n is a weighted sum of exponential variables. */
  @ParameterizedTest
  @CsvSource({"3, 25", "3, 36", "4, 36", "4, 100"})
  void andersonDarlingFarTail(int n, double a) {
    double p = 2 * Math.exp(n * Math.log(n) - LogGamma.value(n + 1) - n - a);
    if (p > 1e-17) {
      assertClose(p, tail("ad", n, a), 0.05);
    } else {
      // Beyond the table, only the order of magnitude is promised.
      assertEquals(Math.log10(p), Math.log10(tail("ad", n, a)), 0.5);
    }
  }

  /** Near its greatest value, n/3 - W^2 is linear in the spacings, and p is a simplex's volume. */
  @ParameterizedTest
  @CsvSource({"2, 1e-3", "2, 1e-7", "3, 1e-4", "5, 2e-3", "8, 2e-2"})
  void cramerVonMisesFarTail(int n, double gap) {
    double p = 2;
    for (int i = 0; i < n; i++) {
      p *= gap * n / (n * n - i * i);
    }
    assertClose(p, tail("cvm", n, n / 3.0 - gap), 0.08);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ks", "kuiper", "ad", "cvm", "watson"})
  void tailsFallSteadilyFromOne(String test) {
    for (long n : new long[] {2, 3, 5, 7, 8, 11, 30, 90, 5000, 10_000_000}) {
      double before = tail(test, n, 0);
      assertEquals(1, before);
      boolean gap = test.startsWith("k");
      for (double s = 1e-4; s < (gap ? 1 : 800); s *= 1.09) {
        double p = tail(test, n, s);
        assertTrue(p <= before + 1e-12 && p >= 0, test + " at n = " + n + ", " + s);
        before = p;
      }
    }
  }

  /** The limit distributions, used at these sizes, would fail this: see the last assertion. */
  @ParameterizedTest
  @ValueSource(strings = {"kuiper", "ad", "cvm", "watson"})
  void smallSamplesAgreeWithSimulation(String id) {
    FitTest test = FitTest.of(id);
    Sampler sampler = Sampler.of(UNIFORM, UniformSource.seeded(5));
    int runs = 40_000;
    for (int n : new int[] {1, 2, 4, 9}) {
      if (n == 1 && !id.equals("ad") && !id.equals("cvm")) {
        assertEquals(1, test.test(sampler.sample(1), UNIFORM).pValue());
        continue;
      }
      double[] sorted = new double[runs];
      Arrays.setAll(sorted, run -> test.statistic(sampler.sample(n), UNIFORM));
      Arrays.sort(sorted);
      for (int beyond : new int[] {100, 2000, 20_000, 36_000}) {
        assertRate(tail(id, n, sorted[runs - beyond]), beyond, runs);
      }
      if (n == 2 && !id.equals("ad")) {
        double limit = tail(id, PValues.LIMIT, sorted[runs - 100]);
        assertTrue(Math.abs(limit * runs - 100) > 50);
      }
    }
  }

  @Test
  void badArguments() {
    assertRefused("n must be", () -> PValues.kuiper(0, 0.5));
    assertRefused("d must be", () -> PValues.kolmogorovSmirnov(5, 1.5, Alternative.LESS));
    assertRefused("NaN", () -> PValues.watson(5, Double.NaN));
  }
}
