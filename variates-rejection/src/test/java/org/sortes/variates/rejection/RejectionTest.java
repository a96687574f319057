package org.sortes.variates.rejection;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.distributions.Affine;
import org.sortes.distributions.Beta;
import org.sortes.distributions.Custom;
import org.sortes.distributions.Exponential;
import org.sortes.distributions.Gamma;
import org.sortes.distributions.Mixture;
import org.sortes.distributions.Normal;
import org.sortes.distributions.Poisson;
import org.sortes.distributions.Truncated;
import org.sortes.distributions.Uniform;
import org.sortes.fixtures.Draws;

/** The worked examples and traps of rejection, and its search for the bound. */
class RejectionTest {
  private static final double INF = Double.POSITIVE_INFINITY;
  private static final Uniform UNIT = Uniform.of(0, 1);

  private static Sampler sampler(Distribution target, Rejection method) {
    return Sampler.of(target, UniformSource.seeded(1), method);
  }

  private static double bound(Sampler sampler) {
    return sampler.diagnostics().get("bound");
  }

  private static void assertRefused(String cause, Executable action) {
    String message = assertThrows(IllegalArgumentException.class, action).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void aTrialTakesTheProposalAndThenAFreshUniform() {
    // f/c is 0.998 at 0.2637 and 0.991 at 0.2220, above 0.881 and 0.319; 0.870 at 0.3741 is too.
    Sampler sampler =
        Sampler.of(
            Beta.of(2, 4),
            Draws.theSix(),
            "rejection(proposal=uniform(min=0, max=1), bound=135/64)");
    assertArrayEquals(
        new double[] {0.2636925942561089, 0.22195033227184338, 0.3741216922058359},
        sampler.sample(3));
    assertEquals(
        Map.of("trials", 3.0, "acceptances", 3.0, "bound", 135.0 / 64), sampler.diagnostics());
  }

  @Test
  void theBetaExampleTakesTwoPointOneOneTrials() {
    Sampler sampler = sampler(Beta.of(2, 4), Rejection.from(UNIT));
    assertEquals(135.0 / 64, bound(sampler), 1e-9);
    Draws.assertSound(sampler);
    // Five standard errors of the mean of geometric counts.
    assertEquals(135.0 / 64, sampler.diagnostics().get("trials") / Draws.COUNT, 0.025);
  }

  @Test
  void theGammaTailNeedsAFreshUniform() {
    Distribution target = Truncated.of(Gamma.withRate(2, 1), 5, INF);
    Distribution proposal = Affine.of(Exponential.withScale(2), 5, 1);
    Sampler sampler = sampler(target, Rejection.from(proposal));
    assertEquals(5.0 / 3, bound(sampler), 1e-9);
    assertEquals(37.0 / 6, target.mean(), 1e-12);
    Draws.assertSound(sampler);

    double[] reused =
        UniformSource.seeded(1)
            .doubles(Draws.COUNT)
            .filter(
                u -> {
                  double y = proposal.quantile(u);
                  return u * 5 / 3 * proposal.density(y) <= target.density(y);
                })
            .map(proposal::quantile)
            .toArray();
    assertFalse(Draws.fit(reused, target));
  }

  @Test
  void theBoundIsOnTheUsersScaleAndNotTheMaximumOverWholeNumbers() {
    Normal left = Normal.of(30, 10);
    Normal right = Normal.of(80, 20);
    Distribution target = Custom.fromDensity(x -> left.density(x) + right.density(x)).build();
    Rejection method = Rejection.from(Normal.of(50, 30));
    assertEquals(3.9161316, bound(sampler(target, method)), 5e-8);
    assertEquals(
        3.9161316 / 2, bound(sampler(Mixture.of(new double[] {1, 1}, left, right), method)), 5e-8);
    Draws.assertSound(sampler(target, method.withBound(3.9161317)));
    assertRefused("violated", () -> sampler(target, method.withBound(3.9146257)).sample(10_000));
  }

  @Test
  void aViolatedBoundIsReported() {
    assertRefused(
        "the bound 1 is violated at x = ",
        () -> sampler(Beta.of(2, 6), Rejection.from(UNIT).withBound(1)).sample(100));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # sqrt(2 pi/e); sqrt(2e/pi); a limit at the edge; a narrow spike; a jump; the masses at 4
          1.520346901066281  | normal(mean=0, sd=1) | cauchy(location=0, scale=1)
          1.315489246958914  | normal(mean=1e6, sd=1) | laplace(location=1e6, scale=1)
          2                  | beta(alpha=2, beta=1) | uniform(min=0, max=1)
          399.94128040143268 | mix(999: uniform(min=0, max=1), 1: normal(mean=0.7, sd=1e-6)) | uniform(min=0, max=1)
          2.718281828459045  | uniform(min=0, max=1) | exponential(rate=1)
          2.124248250362195  | poisson(mean=3) | affine(geometric(p=0.25), shift=-1)
          """)
  void findsTheLeastBound(double expected, String target, String proposal) {
    Sampler sampler =
        sampler(Distribution.parse(target), Rejection.from(Distribution.parse(proposal)));
    assertEquals(expected, bound(sampler), 1e-9 * expected);
  }

  @Test
  void theRoundingOfAUsersCdfDoesNotMisleadTheSearch() {
    // Over the exponential density, 2x exp(-x^2) is highest at x = 1, where the ratio is 2.
    Custom rayleigh = Custom.fromCdf(x -> 1 - Math.exp(-x * x)).on(0, INF).build();
    assertEquals(2, bound(sampler(rayleigh, Rejection.from(Exponential.withScale(1)))), 1e-9);
    Custom exponential = Custom.fromCdf(x -> 1 - Math.exp(-x)).on(0, INF).build();
    assertEquals(2, bound(sampler(exponential, Rejection.from(Exponential.withScale(2)))), 1e-9);
  }

  @Test
  void takesADiscreteTargetASamplerOrNoProposalAtAll() {
    Distribution counts = Distribution.parse("affine(geometric(p=0.25), shift=-1)");
    Draws.assertSound(sampler(Poisson.of(3), Rejection.from(counts)));
    Sampler wide = Sampler.of(Normal.of(0, 2), UniformSource.seeded(9));
    Draws.assertSound(sampler(Normal.of(1, 1), Rejection.from(wide)));
    assertEquals(UniformSource.seeded(9).nextLong(), wide.source().nextLong());
    Draws.assertSound(Sampler.of(Gamma.withRate(3, 1), UniformSource.seeded(1), "rejection"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          no values below 0 | normal(mean=0, sd=1) | exponential(rate=1)
          no values at 1.   | uniform(min=0, max=3) | mix(1: uniform(min=0, max=1), 1: uniform(min=2, max=3))
          is infinite at    | beta(alpha=0.5, beta=2) | uniform(min=0, max=1)
          keeps growing     | gamma(shape=2, rate=1) | exponential(rate=1)
          keeps growing     | cauchy(location=0, scale=1) | normal(mean=0, sd=1)
          trials a value    | normal(mean=0.5, sd=1e-9) | uniform(min=0, max=1)
          both discrete     | poisson(mean=3) | exponential(rate=1)
          """)
  void refusesAProposalThatCannotWork(String cause, String target, String proposal) {
    assertRefused(
        cause,
        () -> sampler(Distribution.parse(target), Rejection.from(Distribution.parse(proposal))));
  }
}
