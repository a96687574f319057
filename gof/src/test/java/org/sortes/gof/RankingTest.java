package org.sortes.gof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sortes.api.Distribution;
import org.sortes.api.Parallel;
import org.sortes.distributions.estimation.Observations;

class RankingTest {
  private static final Ranker QUICK = Ranker.standard().withResamples(99);

  private static double[] draw(String spec, int n, long seed) {
    return new SplittableRandom(seed).doubles(n).map(Distribution.parse(spec)::quantile).toArray();
  }

  private static double[] rounded(double[] x, double perUnit) {
    return Arrays.stream(x).map(v -> Math.rint(v * perUnit) / perUnit).toArray();
  }

  private static List<String> order(Ranking ranking) {
    return ranking.fits().stream().map(Candidate::family).toList();
  }

  private static boolean warns(Ranking ranking, String word) {
    return ranking.warnings().stream().anyMatch(warning -> warning.contains(word));
  }

  private static Optional<String> dependence(double[] x) {
    Observations data = Observations.of(x);
    return SerialDependence.warning(data, new Resolution(data).sortedPart());
  }

  private static boolean looksCounted(double[] x) {
    return new Resolution(Observations.of(x)).looksCounted();
  }

  private static OptionalDouble step(double[] x) {
    return new Resolution(Observations.of(x)).step();
  }

  @Test
  void warnsOfValuesThatAreHeapedOnRoundNumbers() {
    double[] guesses = draw("gamma(shape=4, scale=18)", 250, 1);
    Ranker ranker = QUICK.withFamilies("gamma");
    assertFalse(warns(ranker.rank(rounded(guesses, 1)), "heaped"));
    Arrays.setAll(
        guesses, i -> i % 5 == 0 ? Math.ceil(guesses[i]) : 25 * Math.ceil(guesses[i] / 25));
    assertTrue(warns(ranker.rank(guesses), "heaped"));
  }

  @Test
  void horseKicks() {
    Ranking ranking = Ranking.of(Data.example("horse-kicks.csv", "deaths"));
    assertTrue(ranking.isCounts());
    assertEquals("poisson", ranking.best().orElseThrow().family());
  }

  @Test
  void countsFromZeroGetTheGeometricLawOfFailures() {
    double[] counts = Data.tallied(0, 64, 32, 16, 8, 4, 2, 1, 1);
    Candidate best = QUICK.rank(counts).best().orElseThrow();
    assertEquals("geometric", best.family());
    assertEquals(128.0 / 255, best.distribution().mass(0), 1e-12); // 1 / (1 + mean)
    String spec = "truncate(poisson, upper=7)";
    assertEquals(spec, QUICK.withFamilies(spec).rank(counts).fits().get(0).family());
  }

  @Test
  void namesTheTrueFamilyAndRejectsAMixture() {
    // Evenly spaced quantiles fit their own family better than any sample does.
    Distribution weibull = Distribution.parse("weibull(shape=1.8, scale=5)");
    double[] ideal = IntStream.range(0, 400).mapToDouble(i -> (i + 0.5) / 400).toArray();
    Ranking ranking = QUICK.rank(Arrays.stream(ideal).map(weibull::quantile).toArray());
    assertEquals("weibull", ranking.best().orElseThrow().family());
    assertTrue(warns(ranking, "sorted"));
    double[] two = draw("normal(mean=10, sd=1)", 200, 1);
    Arrays.setAll(two, i -> two[i] + 6 * (i % 2));
    assertTrue(
        QUICK.rank(two).fits().stream()
            .filter(f -> f.round() == 1)
            .allMatch(Candidate::isRejected));
  }

  /** 400 trials at 5%: the count is outside [6, 38] with probability 1e-4. */
  @Test
  void keepsItsLevelOnRoundedDataWhereIgnoringTheRoundingDoesNot() {
    Ranker ranker = Ranker.standard().withFamilies("normal").withTests("ad").withResamples(19);
    int found = 0;
    int ignored = 0;
    for (int seed = 0; seed < 400; seed++) {
      double[] x = rounded(draw("normal(mean=5, sd=0.2)", 100, seed), 10);
      found += ranker.withSeed(seed).rank(x).best().isEmpty() ? 1 : 0;
      ignored += ranker.withSeed(seed).withRounding(0).rank(x).best().isEmpty() ? 1 : 0;
    }
    assertTrue(found >= 6 && found <= 38, "rejected " + found);
    assertTrue(ignored > 38, "rejected " + ignored);
  }

  /** 2,000 trials at 1% or a little less: above 40 with probability 3e-5. */
  @Test
  void warnsOfDependenceAndSeldomOtherwise() {
    int alarms = 0;
    for (int seed = 0; seed < 2000; seed++) {
      double[] x = new SplittableRandom(seed).doubles(200).map(u -> 1 / u).toArray();
      alarms += dependence(x).isPresent() ? 1 : 0;
    }
    assertTrue(alarms <= 40, "alarms " + alarms);
    double[] weekly = new SplittableRandom(1).doubles(300_000).toArray();
    for (int i = 7; i < weekly.length; i++) {
      weekly[i] += 0.1 * weekly[i - 7];
    }
    assertTrue(dependence(weekly).orElseThrow().contains("at lag 7"));
  }

  @Test
  void tellsCountsFromRoundedMeasurements() {
    assertTrue(looksCounted(draw("poisson(mean=40)", 500, 1)));
    assertTrue(looksCounted(draw("negative-binomial(r=0.4, p=0.02)", 500, 1)));
    double[] heights = rounded(draw("normal(mean=170, sd=7)", 200, 1), 1);
    assertFalse(looksCounted(heights));
    assertEquals(OptionalDouble.of(5), step(Arrays.stream(heights).map(x -> 5 * x).toArray()));
    assertEquals(OptionalDouble.of(0.25), step(new double[] {1.25, 2, 2, 3}));
    assertEquals(OptionalDouble.empty(), step(new double[] {1.25, 2, 3.5}));

    assertTrue(order(QUICK.withCounts(true).rank(heights)).contains("poisson"));
    assertTrue(QUICK.withFamilies("poisson").rank(heights).isCounts());
    assertTrue(QUICK.withFamilies("poisson").withRounding(0).rank(heights).isCounts());
    Ranking mixed = QUICK.withFamilies("poisson", "normal").rank(heights);
    assertEquals(List.of("normal"), order(mixed));
    assertTrue(mixed.skipped().get("poisson").contains("measurements"));
  }

  @Test
  void estimatesFromAllOfLargeDataAndTestsAPart() {
    double[] x = draw("exponential(rate=2)", 20_000, 1);
    Arrays.sort(x);
    Ranking ranking = QUICK.withFamilies("exponential", "normal").withTestSize(300).rank(x);
    assertEquals(300, ranking.testedSize());
    Candidate first = ranking.fits().get(0);
    assertEquals(
        x.length / Arrays.stream(x).sum(), first.estimate().parameters().get("rate"), 1e-12);
    // A fair part exceeds 4 with probability 1e-4; the first 300 of sorted data give about 15.
    assertTrue(first.results().get(0).statistic() < 4);
    assertTrue(ranking.fits().get(1).isRejected());
  }

  @Test
  void dependsOnTheSeedAndNotOnTheThreads() {
    double[] x = draw("gamma(shape=3, rate=1)", 50, 1);
    Ranker ranker = QUICK.withFamilies("gamma", "gev", "weibull").withSeed(7);
    String one = ranker.withParallel(Parallel.withThreads(1)).rank(x).toString();
    assertEquals(one, ranker.withParallel(Parallel.withThreads(3)).rank(x).toString());
    assertFalse(one.equals(ranker.withSeed(8).rank(x).toString()));
  }

  @Test
  void refusesDataThatNothingCanFit() {
    String message =
        assertThrows(IllegalArgumentException.class, () -> Ranking.of(new double[] {-2.5, -2.5}))
            .getMessage();
    assertTrue(message.contains("no spread"), message);
  }
}
