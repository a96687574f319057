package org.sortes.gof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.gof.Data.assertClose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sortes.api.Distribution;
import org.sortes.distributions.estimation.Observations;

class SecondRoundTest {
  private static final Ranker QUICK = Ranker.standard().withResamples(19);

  /** Evenly spaced quantiles, which their own family passes whatever the seed. */
  private static double[] ideal(String spec, int n) {
    Distribution truth = Distribution.parse(spec);
    return IntStream.range(0, n).mapToDouble(i -> truth.quantile((i + 0.5) / n)).toArray();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          affine(exponential(rate=0.1), shift=-3)           | affine(exponential, shift=?)
          zero-inflated(gamma(shape=3, rate=1), p=0.3)      | zero-inflated(gamma)
          zero-inflated(poisson(mean=6), p=0.3)             | zero-inflated(poisson)
          binomial(n=10, p=0.6)                             | binomial
          mix(1: poisson(mean=4), 2: poisson(mean=20))      | mix(poisson, poisson)
          """)
  void theSimplestModelThatPassesWins(String truth, String model) {
    Ranking ranking = QUICK.rank(ideal(truth, 200));
    Candidate best = ranking.best().orElseThrow();
    assertEquals(model, best.family());
    assertEquals(2, best.round());
    assertEquals(best.distribution(), ranking.recommended());
    int parameters = best.estimate().estimated().size();
    assertTrue(
        ranking.fits().stream()
            .allMatch(fit -> fit.round() == 1 || fit.estimate().estimated().size() <= parameters));
  }

  @Test
  void aWinnerOfTheFirstRoundEndsTheSearch() {
    Ranking ranking = QUICK.rank(ideal("gamma(shape=3, rate=1)", 100));
    assertEquals(1, ranking.rounds());
    assertEquals(List.of(), ranking.notes());
    assertEquals(13, ranking.fits().size() + ranking.skipped().size());
  }

  /** The two normals are those of R's mclust. */
  @Test
  void oldFaithful() {
    List<Integer> progress = new ArrayList<>();
    Ranking ranking =
        QUICK
            .withProgress((done, total) -> progress.add(100 * done / total))
            .rank(Data.example("old-faithful.csv", "waiting"));
    assertTrue(ranking.best().orElseThrow().family().startsWith("mix("), ranking::toString);
    Candidate normals =
        ranking.fits().stream()
            .filter(fit -> fit.family().equals("mix(normal, normal)"))
            .findFirst()
            .orElseThrow();
    assertEquals(-1034.001750, normals.estimate().logLikelihood(), 1e-5);
    assertTrue(ranking.fits().stream().allMatch(fit -> fit.round() == 2 || fit.isRejected()));
    assertEquals(OptionalDouble.of(1), ranking.rounding());
    Data.assertWarns("serially dependent", ranking.warnings());
    assertEquals(progress.stream().sorted().toList(), progress);
    assertEquals(100, progress.get(progress.size() - 1));
  }

  @Test
  void zerosRoundedFromSmallValuesAreToldFromRealOnes() {
    double[] rain = ideal("zero-inflated(gamma(shape=3, rate=1), p=0.3)", 200);
    assertTrue(resolution(rain, 10).hasAtomAtZero(0.1));
    assertFalse(resolution(ideal("gamma(shape=0.2, rate=1)", 200), 10).hasAtomAtZero(0.1));
  }

  private static Resolution resolution(double[] x, double perUnit) {
    return new Resolution(
        Observations.of(Arrays.stream(x).map(v -> Math.rint(v * perUnit) / perUnit).toArray()));
  }

  @Test
  void twoZerosAmongValuesOfBothSignsDoNotEndTheSearch() {
    double[] returns = ideal("affine(exponential(rate=0.1), shift=-3)", 200);
    returns[51] = 0;
    returns[52] = 0;
    Ranking ranking = QUICK.withRounding(0).rank(returns);
    assertEquals("affine(exponential, shift=?)", ranking.best().orElseThrow().family());
  }

  @Test
  void aDensityIsNotRankedWithAMassOnExactZeros() {
    double[] rain = ideal("zero-inflated(gamma(shape=3, rate=1), p=0.3)", 100);
    Ranking ranking = QUICK.withFamilies("normal", "zero-inflated(gamma)").rank(rain);
    assertEquals(1, ranking.fits().size());
    assertTrue(ranking.skipped().get("normal").contains("no mass"));
  }

  @Test
  void ofLongDataOnlyTheWinnerIsFittedToAll() {
    double[] x = ideal("mix(1: poisson(mean=4), 2: poisson(mean=20))", 6000);
    Ranking ranking = Ranker.standard().withTestSize(300).withLevel(0.01).rank(x);
    Candidate best = ranking.best().orElseThrow();
    assertEquals(List.of(best), ranking.fits().stream().filter(fit -> fit.round() == 2).toList());
    assertClose(
        Observations.of(x).logLikelihood(best.distribution()),
        best.estimate().logLikelihood(),
        1e-12);
  }

  /** The estimates are SciPy's, for the intervals. */
  @Test
  void aValueThatWasRoundedToZeroRulesNoFamilyOut() {
    Ranking ranking = QUICK.rank(Data.resource("waits-tenths.txt"));
    assertTrue(ranking.isRoundingInLikelihood());
    assertTrue(ranking.notes().get(0).contains("rounded to 0"), ranking.notes()::toString);
    Candidate best = ranking.best().orElseThrow();
    assertEquals("weibull", best.family());
    Map<String, Double> found = best.estimate().parameters();
    assertEquals(1.2804, found.get("shape"), 5e-5);
    assertEquals(1.9800, found.get("scale"), 5e-5);
    for (Candidate fit : ranking.fits()) {
      assertClose(
          ranking.observations().logLikelihood(fit.distribution()),
          fit.estimate().logLikelihood(),
          1e-10);
    }
  }

  /** Taken as exact, the values have Sheppard's variance of 0.49 + 1/12: an sd of 0.757. */
  @Test
  void coarseRoundingBiasesNoEstimateAndFineRoundingChangesNothing() {
    double[] x = ideal("normal(mean=-3.3, sd=0.7)", 2000);
    Ranker ranker = QUICK.withFamilies("normal");
    Ranking coarse = ranker.rank(Arrays.stream(x).map(Math::rint).toArray());
    assertEquals(0.7, coarse.closest().estimate().parameters().get("sd"), 0.003);
    assertFalse(
        ranker
            .rank(Arrays.stream(x).map(v -> Math.rint(10 * v) / 10).toArray())
            .isRoundingInLikelihood());
  }
}
