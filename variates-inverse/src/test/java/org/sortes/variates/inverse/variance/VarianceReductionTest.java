package org.sortes.variates.inverse.variance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.distributions.Exponential;
import org.sortes.distributions.Normal;

/**
 * Each variance is that of 2000 nearly normal replications, whose relative standard error is 3.2%.
 * The tolerance of 20% is over six of those: a false-alarm rate below 1e-7. Independent uniforms
 * would miss every expectation thirtyfold or more.
 */
class VarianceReductionTest {
  private static final int REPLICATIONS = 2000;
  private static final int RUNS = 100;
  private static final double E = Math.E;

  /** The variance of exp(U). */
  private static final double PLAIN = (E * E - 1) / 2 - (E - 1) * (E - 1);

  private static void assertMoments(double mean, double variance, LongToDoubleFunction estimate) {
    double[] errors = LongStream.range(0, REPLICATIONS).mapToDouble(estimate).toArray();
    double meanSquare = Arrays.stream(errors).map(x -> (x - mean) * (x - mean)).sum();
    assertEquals(variance, meanSquare / REPLICATIONS, 0.2 * variance);
  }

  /** The average over the runs of exp(U1) + ... + exp(Ud). */
  private static double average(UniformSource source, int dimension) {
    double sum = 0;
    for (int i = 0; i < RUNS * dimension; i++) {
      sum += Math.exp(source.nextUniform());
    }
    return sum / RUNS;
  }

  @Test
  void independentUniformsAreTheYardstick() {
    UniformSource source = UniformSource.seeded(1);
    assertMoments(E - 1, PLAIN / RUNS, r -> average(source, 1));
  }

  @Test
  void antitheticPairsAddTheirNegativeCovariance() {
    double covariance = E - (E - 1) * (E - 1);
    UniformSource source = Antithetic.pairs(UniformSource.seeded(1), 3);
    assertMoments(3 * (E - 1), 3 * (PLAIN + covariance) / RUNS, r -> average(source, 3));
  }

  @Test
  void aMirrorReflectsValuesAndStreams() {
    UniformSource source = UniformSource.seeded(1).stream(4);
    UniformSource mirror = Antithetic.mirror(UniformSource.seeded(1)).stream(4);
    double[] values = Sampler.of(Normal.of(0, 1), source, "inversion").sample(100);
    double[] images = Sampler.of(Normal.of(0, 1), mirror, "inversion").sample(100);
    assertArrayEquals(Arrays.stream(values).map(x -> -x).toArray(), images, 1e-15);
    assertEquals(~source.nextLong(), mirror.nextLong());
  }

  @Test
  void strataLeaveOnlyTheVarianceWithinThem() {
    // Each stratum contributes f'(u)^2 / (12 n^2), and the mean of f'^2 is (e^2 - 1)/2.
    double within = (E * E - 1) / 2 / (12.0 * RUNS * RUNS * RUNS);
    UniformSource line = Stratified.uniforms(UniformSource.seeded(1), RUNS);
    assertMoments(E - 1, within, r -> average(line, 1));
    UniformSource cube = Stratified.latinHypercube(UniformSource.seeded(2), RUNS, 3);
    assertMoments(3 * (E - 1), 3 * within, r -> average(cube, 3));
  }

  @Test
  void theInputsOfOneRunAreIndependentUniforms() {
    // Two centred uniforms have a product of mean 0; one shared order of strata would give 1/12.
    UniformSource source = UniformSource.seeded(1);
    assertMoments(
        0,
        1.0 / 144 / RUNS,
        r -> {
          UniformSource square = Stratified.latinHypercube(source, 2 * RUNS, 2);
          double sum = 0;
          for (int run = 0; run < RUNS; run++) {
            sum += (square.nextUniform() - 0.5) * (square.nextUniform() - 0.5);
          }
          return sum / RUNS;
        });
  }

  @Test
  void wordsAreStratifiedToo() {
    UniformSource source = Stratified.uniforms(UniformSource.seeded(1), 16);
    assertArrayEquals(
        LongStream.range(0, 16).toArray(),
        LongStream.generate(() -> source.nextLong() >>> 60).limit(16).sorted().toArray());
  }

  @Test
  void commonNumbersCancelInADifference() {
    CommonRandomNumbers luck = CommonRandomNumbers.of(UniformSource.seeded(1));
    // The difference is 0.1 X, against the variance 1 + 1.21 of independent inputs.
    assertMoments(0.1, 0.01 / RUNS, run -> difference(luck, run, "service"));
    assertMoments(0.1, 2.21 / RUNS, run -> difference(luck, run, "repair"));
  }

  private static double difference(CommonRandomNumbers luck, long run, String input) {
    double[] fast = luck.sampler(Exponential.withScale(1), run, "service").sample(RUNS);
    double[] slow = luck.sampler(Exponential.withScale(1.1), run, input).sample(RUNS);
    return (Arrays.stream(slow).sum() - Arrays.stream(fast).sum()) / RUNS;
  }

  @Test
  void refusesWhatCannotWork() {
    UniformSource source = UniformSource.seeded(1);
    assertThrows(IllegalArgumentException.class, () -> Antithetic.pairs(source, 0));
    assertThrows(IllegalArgumentException.class, () -> Stratified.uniforms(source, 0));
    assertThrows(
        IllegalArgumentException.class, () -> Stratified.latinHypercube(source, 1 << 20, 1 << 20));
    assertThrows(IllegalArgumentException.class, () -> CommonRandomNumbers.of(() -> 1L));
  }
}
