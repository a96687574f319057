package org.sortes.montecarlo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.montecarlo.Refusals.assertRefused;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sortes.api.Parallel;
import org.sortes.api.UniformSource;
import org.sortes.distributions.Exponential;
import org.sortes.distributions.Normal;
import org.sortes.distributions.Pareto;
import org.sortes.distributions.Uniform;

/**
 * Each check of a value against an interval of confidence 1 - 1e-6 has that rate of false alarms.
 */
class MonteCarloTest {
  private static final double SURE = 1 - 1e-6;
  private static final MonteCarlo EXPONENTIAL =
      MonteCarlo.of(Exponential.withRate(1), x -> x).withQuantiles(0.5, 0.99).withThresholds(3);

  private static List<MonteCarlo> underEachDesign(MonteCarlo model) {
    return List.of(
        model, model.withDesign(Design.sobol()), model.withDesign(Design.latinHypercube()));
  }

  private static UniformSource seed(long seed) {
    return UniformSource.seeded(seed);
  }

  private static void assertCovers(double truth, ErrorBar estimate, double widest) {
    assertTrue(
        estimate.interval().contains(truth) && estimate.halfWidth() < widest,
        estimate + " for " + truth);
  }

  private static void assertWarns(Answer answer, String phrase) {
    assertTrue(answer.warnings().toString().contains(phrase), answer::toString);
  }

  @Test
  void everyKindOfEstimateHoldsItsTruth() {
    for (MonteCarlo model : underEachDesign(EXPONENTIAL.withConfidence(SURE))) {
      Answer answer = model.run(seed(1), 1 << 17);
      assertCovers(1, answer.mean(), 0.015);
      assertCovers(Math.log(2), answer.quantile(0.5), 0.015);
      assertCovers(Math.log(100), answer.quantile(0.99), 0.2);
      assertCovers(Math.exp(-3), answer.probabilityAbove(3), 0.004);
      assertEquals(List.of(), answer.warnings());
    }
  }

  @Test
  void tinyAndHugeResultsHaveTheirErrorBars() {
    for (double scale : new double[] {1e-200, 1e200}) {
      MonteCarlo scaled = MonteCarlo.of(Exponential.withRate(1), x -> scale * x);
      for (MonteCarlo model : underEachDesign(scaled.withQuantiles(0.5).withConfidence(SURE))) {
        Answer answer = model.run(seed(1), 1 << 13);
        assertCovers(scale, answer.mean(), 0.1 * scale);
        assertCovers(scale * Math.log(2), answer.quantile(0.5), 0.1 * scale);
        assertEquals(List.of(), answer.warnings());
      }
      assertRefused(() -> scaled.withControl(x -> x[0] * x[0], 2).run(seed(1), 100), "controls");
    }
  }

  /**
   * The result is 0 with a chance just under a half, so its median is 1. At a coverage of 95%, 10
   * misses in 40 have a chance of 2e-5.
   */
  @Test
  void aQuantileAtTheEdgeOfATieIsCoveredUnderADesign() {
    MonteCarlo model =
        MonteCarlo.of(Uniform.of(0, 1), u -> u < 0.4999 ? 0 : 1)
            .withQuantiles(0.5)
            .withDesign(Design.latinHypercube());
    long misses =
        IntStream.range(0, 40)
            .filter(i -> !model.run(seed(i), 8 * 101).quantile(0.5).interval().contains(1))
            .count();
    assertTrue(misses < 10, misses + " misses");
  }

  @Test
  void quantilesThatNoHeapHoldsAreRefusedAtOnce() {
    MonteCarlo model =
        EXPONENTIAL
            .withQuantiles(IntStream.range(0, 100).mapToDouble(i -> 0.45 + i / 1000.0).toArray())
            .withDesign(Design.sobol(), 64);
    assertRefused(() -> model.run(seed(1), 1_000_000_000_000L), "need a heap of", "-Xmx");
  }

  @Test
  void theBitsAreTheSameOnAnyNumberOfThreads() {
    for (MonteCarlo model : underEachDesign(EXPONENTIAL.withControl(x -> x[0] * x[0], 2))) {
      Function<Integer, String> answers =
          threads -> {
            MonteCarlo spread = model.withParallel(Parallel.withThreads(threads));
            return spread.run(seed(2), 70_001)
                + "\n"
                + spread.runUntil(seed(2), Precision.relative(0.03), 1_000_000);
          };
      assertEquals(answers.apply(1), answers.apply(5));
      assertEquals(32_771, model.run(seed(2), 32_771).count());
    }
  }

  @Test
  void anEngineWithoutStreamsServesToo() {
    for (MonteCarlo model : underEachDesign(EXPONENTIAL.withConfidence(SURE))) {
      assertCovers(1, model.run(UniformSource.of("java-random", 1), 1 << 14).mean(), 0.05);
    }
  }

  @Test
  void theAsianCallHasItsPriceAndSobolPointsCutTheErrorFifteenfold() {
    MonteCarlo sobol = AsianCall.MODEL.withDesign(Design.sobol());
    assertCovers(AsianCall.PRICE, sobol.withConfidence(SURE).run(seed(1), 1 << 18).mean(), 0.005);
    double plain = AsianCall.MODEL.run(seed(1), 1 << 18).sd() / 64;
    double ratio = plain / AsianCall.error(sobol, 100);
    assertTrue(ratio >= 15, "only " + ratio);
  }

  /** U as a control for exp(U) leaves the variance 0.24204 - 12 x 0.14086^2. */
  @Test
  void aControlLeavesTheVarianceThatTheoryGives() {
    MonteCarlo model =
        MonteCarlo.of(Uniform.of(0, 1), Math::exp).withConfidence(SURE).withControl(u -> u[0], 0.5);
    Answer answer = model.run(seed(1), 100_000);
    assertCovers(Math.E - 1, answer.mean(), 0.001);
    assertEquals(0.00394, 1e5 * Math.pow(answer.standardError(), 2), 1e-4);
    Answer redundant =
        model.withControl(u -> 2 * u[0], 1).withControl(u -> 7, 7).run(seed(1), 100_000);
    assertEquals(answer.mean().value(), redundant.mean().value(), 1e-12);
    assertCovers(
        Math.E - 1, model.withDesign(Design.latinHypercube()).run(seed(1), 4096).mean(), 1e-4);
  }

  @Test
  void itStopsSoonAfterThePrecisionIsReached() {
    MonteCarlo model = MonteCarlo.of(Normal.of(10, 2), "x");
    Answer answer = model.runUntil(seed(1), Precision.absolute(0.02), 1_000_000);
    assertTrue(answer.reachedPrecision() && answer.mean().halfWidth() <= 0.02);
    assertEquals(1.05 * Math.pow(1.96 * 2 / 0.02, 2), (double) answer.count(), 3500);
    assertEquals(answer.toString(), model.run(seed(1), answer.count()).toString());
    for (MonteCarlo each : underEachDesign(model.withQuantiles(0.99))) {
      ErrorBar quantile =
          each.runUntil(seed(1), Precision.parse("0.2%"), 10_000_000).quantile(0.99);
      assertTrue(quantile.halfWidth() <= 0.002 * quantile.value());
    }
  }

  @Test
  void theCapEndsASearchThatCannotSucceed() {
    for (MonteCarlo model : underEachDesign(MonteCarlo.of(Normal.of(0, 1), "x"))) {
      Answer answer = model.runUntil(seed(1), Precision.relative(0.01), 20_000);
      assertTrue(!answer.reachedPrecision() && answer.count() <= 20_000);
      assertWarns(answer, "not reached");
    }
  }

  @Test
  void aRareEventIsNotTakenForAnImpossibleOne() {
    MonteCarlo rare = MonteCarlo.of(Normal.of(0, 1), "x > 4");
    Answer few = rare.run(seed(1), 100);
    assertEquals(1 - Math.pow(0.025, 0.01), few.mean().interval().high(), 1e-12);
    assertWarns(few, "same result");
    assertTrue(
        MonteCarlo.of(Normal.of(0, 1), "1e6*(x > 4)")
                .runUntil(seed(1), Precision.absolute(50), 100_000_000)
                .mean()
                .value()
            > 10);
  }

  @Test
  void intervalsThatCannotBeTrustedAreFlagged() {
    for (MonteCarlo model : underEachDesign(MonteCarlo.of(Pareto.of(1.5, 1), "x"))) {
      assertWarns(model.run(seed(1), 1 << 14), "variance may be infinite");
    }
    assertWarns(
        MonteCarlo.of(Normal.of(0, 1), "1/x^2").run(seed(1), 10_000), "mean may be infinite");
    assertWarns(
        MonteCarlo.of(Normal.of(0, 1), "max(x - 3, 0)").run(seed(1), 3000), "a few runs decide");
    assertWarns(EXPONENTIAL.run(seed(1), 100), "too few runs to bound the quantile at 0.99");
    assertWarns(EXPONENTIAL.withDesign(Design.sobol()).run(seed(1), 4097), "power of two");
    assertEquals(List.of(), MonteCarlo.of(Pareto.of(5, 1), "x").run(seed(1), 100_000).warnings());
  }

  @Test
  void aResultThatIsNoNumberNamesItsRun() {
    List<MonteCarlo> sound = underEachDesign(MonteCarlo.of(Normal.of(0, 1), "x"));
    List<MonteCarlo> faulty = underEachDesign(MonteCarlo.of(Normal.of(0, 1), "sqrt(x + 3.9)"));
    for (int design = 0; design < sound.size(); design++) {
      double[] inputs = sound.get(design).run(seed(1), 65_536).firstResults();
      int run =
          IntStream.range(0, inputs.length).filter(i -> inputs[i] < -3.9).findFirst().orElseThrow();
      MonteCarlo model = faulty.get(design);
      assertRefused(() -> model.run(seed(1), 65_536), "NaN in run " + (run + 1) + ", where x = -");
    }
  }

  @Test
  void aSimulationDrawsItsOwnInputsAndSoHasNoDesign() {
    MonteCarlo draws =
        MonteCarlo.of(
            source -> {
              int count = 0;
              for (double sum = 0; sum < 1; sum += source.nextUniform()) {
                count++;
              }
              return count;
            });
    assertCovers(Math.E, draws.withConfidence(SURE).run(seed(1), 100_000).mean(), 0.02);
    assertRefused(() -> draws.withDesign(Design.sobol()).run(seed(1), 64), "draws its own inputs");
  }

  @Test
  void badRequestsAreRefused() {
    assertRefused(
        () -> EXPONENTIAL.withDesign(Design.parse("sobol(scramble=none)")).run(seed(1), 64),
        "no error bar");
    assertRefused(() -> EXPONENTIAL.run(seed(1), 1), "number of runs");
    assertRefused(() -> EXPONENTIAL.withQuantiles(95), "(0, 1)");
    assertRefused(() -> EXPONENTIAL.withConfidence(95), "confidence");
    assertRefused(() -> EXPONENTIAL.run(seed(1), 10).quantile(0.25), "withQuantiles");
    assertRefused(() -> Precision.parse("tight"), "percentage");
    assertRefused(() -> Precision.parse("0"), "precision");
  }
}
