package org.sortes.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sortes.api.Distribution;
import org.sortes.api.Parameter;
import org.sortes.api.Providers;
import org.sortes.api.Spec;
import org.sortes.distributions.estimation.Estimator;
import org.sortes.distributions.estimation.Match;

/** Each example of each installed family is found again from its own percentiles. */
class MatchEveryFamilyTest {
  private static final double[][] LEVELS = {
    {}, {0.8}, {0.1, 0.9}, {0.05, 0.4, 0.9}, {0.01, 0.1, 0.8, 0.98}
  };

  static Stream<String> examples() {
    return Providers.families().all().stream()
        .filter(family -> !family.takesOperands())
        .flatMap(family -> Examples.of(family).stream());
  }

  @ParameterizedTest
  @MethodSource("examples")
  void isRecovered(String example) {
    Distribution truth = Distribution.parse(example);
    String family = Spec.parse(example).id();
    int count = Estimator.of(family).estimated().size();
    if (count == 0) {
      // Its parameters are lists or formulas.
      assertThrows(IllegalArgumentException.class, Match.of(family).median(1)::distribution);
      return;
    }
    Match match = Match.of(family);
    for (double level : LEVELS[count]) {
      double x = truth.quantile(level);
      match = match.percentile(100 * (truth.isDiscrete() ? middle(truth, x) : level), x);
    }
    Distribution found = match.distribution();
    if (Providers.families().get(family).parameters().stream()
        .anyMatch(p -> p.type() == Parameter.Type.WHOLE)) {
      // A few percentiles do not decide a number of trials, so only they can be asked for.
      for (double level : LEVELS[count]) {
        double x = truth.quantile(level);
        assertEquals(x, found.quantile(middle(truth, x)), match + " gave " + found);
      }
      return;
    }
    for (double level : new double[] {0.003, 0.3, 0.6, 0.997}) {
      double x = truth.quantile(level);
      assertEquals(truth.cdf(x), found.cdf(x), 1e-7, match + " gave " + found);
    }
  }

  private static double middle(Distribution d, double x) {
    return d.cdf(x) - d.mass(x) / 2;
  }
}
