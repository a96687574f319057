package org.sortes.multivariate.vector;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortes.api.Distribution;

/** The table against the margin's own cdf, for tails spread evenly in logarithm down to 1e-12. */
class ScoreTableTest {
  private static final List<String> SCORES =
      List.of("normal(mean=0, sd=1)", "student-t(df=1.5)", "gumbel(location=0, scale=1)");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gamma(shape=3, scale=10)",
        "gamma(shape=0.05, scale=1)",
        "lognormal(meanlog=1, sdlog=3)",
        "normal(mean=1e9, sd=1)",
        "pareto(shape=0.3, scale=1)",
        "beta(alpha=0.5, beta=0.3)",
        "student-t(df=4)",
        "triangular(min=0, mode=0.1, max=3)",
        "mix(1: uniform(min=0, max=0.1), 1: uniform(min=5, max=9))",
        "mix(0.999: normal(mean=0, sd=1), 0.001: normal(mean=1, sd=1e-4))",
        "zero-inflated(gamma(shape=2, scale=1), p=0.3)",
        "clamp(normal(mean=0, sd=1), lower=-1, upper=2)",
        "affine(lognormal(meanlog=0, sdlog=1), shift=3, scale=-2)",
        "poisson(mean=3)",
        "poisson(mean=1e4)",
        "poisson(mean=1e8)",
        "categorical(1: 0.5, 2.5: 1e-6, 3: 0.2, 7: 0.3)"
      })
  void theErrorInUIsAsStatedInBothTails(String spec) {
    Distribution margin = Distribution.parse(spec);
    Random random = new Random(1);
    for (String scoreSpec : SCORES) {
      Distribution scores = Distribution.parse(scoreSpec);
      ScoreTable table = new ScoreTable(scores, margin, 8);
      for (int i = 0; i < 450; i++) {
        boolean upper = i % 2 == 0;
        double tail = 0.5 * (i < 350 ? random.nextDouble() : Math.pow(1e-12, random.nextDouble()));
        double x = table.at(upper ? scores.inverseSurvival(tail) : scores.quantile(tail));
        double below = x - 3 * Math.ulp(x);
        double above = x + 3 * Math.ulp(x);
        double least = upper ? margin.survival(above) : margin.cdf(below);
        double most = upper ? margin.survival(below) : margin.cdf(above);
        assertEquals(
            tail,
            Math.max(least, Math.min(most, tail)),
            ScoreTable.U_ERROR * tail,
            scoreSpec + " at " + x);
        assertTrue(x >= margin.lowerBound() && x <= margin.upperBound());
        assertTrue(!margin.isDiscrete() || margin.mass(x) > 0);
      }
    }
  }
}
