package org.sortes.gof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.gof.Data.draw;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.distributions.estimation.Observations;
import org.sortes.distributions.estimation.ObservationsBuilder;
import org.sortes.gof.calibration.Recording;
import org.sortes.gof.empirical.SmoothedEmpirical;

class LastResortTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final String TWO_HUMPS =
      "mix(1: gamma(shape=3, rate=1), 2: normal(mean=30, sd=2))";

  /** The last resort, reached by trying only a family that is far off. */
  private static Distribution lastResort(Observations data, String wrong) {
    Ranking ranking = Ranker.standard().withFamilies(wrong).withResamples(19).rank(data);
    assertTrue(ranking.verdict().contains("not a family that passed"), ranking.verdict());
    Distribution model = ranking.recommended();
    assertEquals(ranking.lastResort().orElseThrow(), model);
    String spec = model.spec().orElseThrow().toString();
    assertTrue(spec.length() < 1600, spec);
    return Distribution.parse(spec);
  }

  /**
   * The distance of a true distribution from its own sample is below 1/sqrt n three times in four.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        TWO_HUMPS,
        "student-t(df=1)",
        "lognormal(meanlog=0, sdlog=3)",
        "beta(alpha=0.3, beta=0.4)",
        "affine(exponential(rate=1), scale=-1e-200)",
        "affine(gamma(shape=1.5, rate=1), shift=1.7e12, scale=1000)",
        "mix(1: categorical(0: 2, 100: 1), 3: uniform(min=0, max=100))",
        "mix(1: poisson(mean=2), 1: poisson(mean=25))",
        "categorical(1: 5, 2: 1, 3: 2, 4: 4, 5: 7)",
        "zipf(n=1000000, exponent=1.6)"
      })
  void itStaysCloseToTheData(String truth) {
    Distribution source = Distribution.parse(truth);
    for (int n : new int[] {200, 2000}) {
      Observations data = Observations.of(draw(truth, n, 1));
      Distribution model =
          lastResort(
              data, source.isDiscrete() ? "poisson(mean=200)" : "cauchy(location=9, scale=1)");
      assertEquals(source.isDiscrete(), model.kind() == Distribution.Kind.INTEGER);
      assertTrue(EmpiricalCdf.of(data).distance(model) < 1 / Math.sqrt(n), model::toString);
      assertTrue(source.lowerBound() < 0 || model.lowerBound() >= 0, model::toString);
      assertTrue(
          Arrays.stream(Sampler.of(model, UniformSource.seeded(1)).sample(50))
              .allMatch(Double::isFinite));
    }
  }

  @Test
  void boundsAndAtomsAreKept() {
    double[] shares = draw("beta(alpha=0.3, beta=0.4)", 300, 1);
    assertEquals(1, lastResort(Observations.of(shares), "normal").upperBound());
    double[] marks = draw("normal(mean=45, sd=20)", 400, 1);
    Arrays.setAll(marks, i -> Math.min(60, marks[i]));
    Distribution capped = lastResort(Observations.of(marks), "normal");
    assertEquals(60, capped.upperBound());
    assertEquals(Arrays.stream(marks).filter(x -> x == 60).count() / 400.0, capped.mass(60), 1e-3);
    Distribution scale =
        lastResort(Observations.of(Data.tallied(1, 50, 10, 20, 40, 70)), "poisson");
    assertEquals(1, scale.lowerBound());
    assertEquals(5, scale.upperBound());
  }

  /**
   * The next value exceeds the greatest of n with chance 1/(n + 1). A tail that was fitted to that
   * value says less: SciPy's fit to 23 Pareto excesses gives 0.6 of it on average.
   */
  @ParameterizedTest
  @ValueSource(strings = {TWO_HUMPS, "pareto(shape=1.5, scale=1)", "uniform(min=2, max=3)"})
  void theTailGoesOnPastTheGreatestValueAsItShould(String truth) {
    double sum = 0;
    for (int seed = 0; seed < 40; seed++) {
      double[] x = draw(truth, 500, seed);
      Distribution model = SmoothedEmpirical.of(Observations.of(x), false, 0, INFINITY);
      double beyond = model.survival(Arrays.stream(x).max().orElseThrow());
      assertTrue(beyond > 0, model::toString);
      sum += beyond;
    }
    assertEquals(0, Math.log(501 * sum / 40), Math.log(3));
  }

  @ParameterizedTest
  @EnumSource(Recording.class)
  void itFollowsCensoredData(Recording recording) {
    Distribution truth = Distribution.parse(TWO_HUMPS);
    Observations data = recording.apply(draw(TWO_HUMPS, 1000, 1), truth, UniformSource.seeded(2));
    Distribution model = lastResort(data, "uniform(min=-100, max=100)");
    // One inspection each pins the function down to only about n^(-1/3).
    assertEquals(0.3, model.cdf(truth.quantile(0.3)), 0.1, model::toString);
    assertTrue(model.lowerBound() >= 0 && model.mean() < 100, model::toString);
  }

  /** A few rows of small whole numbers, of every kind or all exact, with ties and gaps. */
  private static Observations oddData(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    ObservationsBuilder rows = Observations.builder();
    for (int i = 1 + random.nextInt(8); i >= 0; i--) {
      double x = random.nextInt(7);
      int kind = seed % 2 == 0 ? 3 : random.nextInt(6);
      rows.add(
          kind == 0 ? -INFINITY : x,
          kind == 1 ? INFINITY : kind == 2 ? x + 1 + random.nextInt(3) : x,
          1 + random.nextInt(seed % 5 == 0 ? 40 : 2));
    }
    return rows.build().rounded(seed % 3 == 1 ? 1 : 0);
  }

  @Test
  void anyFewObservationsGiveADistributionThatParses() {
    for (int seed = 0; seed < 1500; seed++) {
      Distribution model = SmoothedEmpirical.of(oddData(seed), seed % 3 == 0, 0, INFINITY);
      assertEquals(model, Distribution.parse(model.toString()));
      assertTrue(model.lowerBound() >= 0, model::toString);
    }
  }

  @Test
  void anyFewObservationsGiveARecommendationOrAClearRefusal() {
    Ranker ranker =
        Ranker.standard().withFamilies("normal", "exponential", "poisson").withLevel(0.5);
    int ranked = 0;
    for (int seed = 0; seed < 200; seed++) {
      try {
        Ranking ranking = ranker.withResamples(3).rank(oddData(seed));
        assertTrue(ranking.recommended().spec().isPresent() && !ranking.toString().contains("NaN"));
        ranked++;
      } catch (IllegalArgumentException refusal) {
        assertTrue(
            String.valueOf(refusal.getMessage()).startsWith("no family can be fitted"),
            seed + ": " + refusal);
      }
    }
    assertTrue(ranked > 150, "ranked " + ranked);
  }
}
