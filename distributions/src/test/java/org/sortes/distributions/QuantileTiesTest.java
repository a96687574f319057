package org.sortes.distributions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sortes.api.Distribution;
import org.sortes.distributions.internal.discrete.QuantileTies;

/** Probabilities that lie exactly on a step, found in exact decimal arithmetic. */
class QuantileTiesTest {
  private static final String TENTHS = "categorical(1: 0.7, 2: 0.1, 3: 0.1, 4: 0.1)";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "negative-binomial(r=5, p=0.5)|0.7255859375|6",
        TENTHS + "|0.8|2",
        TENTHS + "|0.800000000001|3",
        "affine(" + TENTHS + ", shift=0.5)|0.8|2.5",
        "affine(" + TENTHS + ", scale=-1)|0.3|-2",
        "truncate(categorical(1: 0.7, 2: 0.1, 3: 0.2, 9: 1), upper=3)|0.8|2",
        "mix(0.7: bernoulli(p=0), 0.1: bernoulli(p=1), 0.2: discrete-uniform(min=2, max=2))|0.8|1",
        "zipf(n=4, exponent=1)|0.48|1",
        "zipf(n=4, exponent=1)|0.72|2",
        "zipf(n=4, exponent=1)|0.88|3"
      })
  void aRoundProbabilityOnAStepGivesThatStep(String spec, double p, double expected) {
    assertEquals(expected, Distribution.parse(spec).quantile(p));
  }

  @Test
  void soItDoesAtEveryShortValueOfTheCdf() {
    int ties = 0;
    for (String text : List.of("0.1", "0.2", "0.25", "0.3", "0.5", "0.6", "0.75", "0.9")) {
      BigDecimal p = new BigDecimal(text);
      BigDecimal q = BigDecimal.ONE.subtract(p);
      ties += check(Geometric.of(p.doubleValue()), 1, 12, k -> p.multiply(q.pow(k - 1)));
      for (int size = 1; size <= 9; size++) {
        int n = size;
        IntFunction<BigDecimal> successes =
            k -> choose(n, k).multiply(p.pow(k)).multiply(q.pow(n - k));
        IntFunction<BigDecimal> failures =
            k -> choose(n + k - 1, k).multiply(p.pow(n)).multiply(q.pow(k));
        ties += check(Binomial.of(n, p.doubleValue()), 0, n - 1, successes);
        ties += check(NegativeBinomial.of(n, p.doubleValue()), 0, 12, failures);
        ties +=
            check(
                Custom.fromMass(k -> successes.apply((int) k).doubleValue()).on(0, n).build(),
                0,
                n - 1,
                successes);
      }
    }
    assertTrue(ties > 1000, "only " + ties);
  }

  private static int check(Distribution d, int first, int last, IntFunction<BigDecimal> mass) {
    int ties = 0;
    BigDecimal cdf = BigDecimal.ZERO;
    for (int k = first; k <= last; k++) {
      cdf = cdf.add(mass.apply(k));
      double survival = BigDecimal.ONE.subtract(cdf).doubleValue();
      if (cdf.stripTrailingZeros().scale() <= 12) {
        ties++;
        assertEquals(k, d.quantile(cdf.doubleValue()), d + " at " + cdf);
        assertEquals(k, d.inverseSurvival(survival), d + " above " + survival);
      }
    }
    return ties;
  }

  private static BigDecimal choose(int n, int k) {
    long ways = 1;
    for (int i = 0; i < k; i++) {
      ways = ways * (n - i) / (i + 1);
    }
    return BigDecimal.valueOf(ways);
  }

  @Test
  void theStrictQuantileAndTheMomentsGoPastATie() {
    assertEquals(3, QuantileTies.strict(Distribution.parse(TENTHS), 0.8, false));
    Distribution halves =
        Distribution.parse(
            "truncate(categorical(0.5: 0.7, 1: 0.1, 2: 0.1, 3: 0.1, 9: 1), upper=3)");
    assertEquals(0.95, halves.mean(), 1e-15);
  }
}
