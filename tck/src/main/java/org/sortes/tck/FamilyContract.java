package org.sortes.tck;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.tck.Checks.named;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.sortes.api.Distribution;
import org.sortes.api.Providers;
import org.sortes.api.Sampler;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;

/**
 * The contract of a {@link org.sortes.api.Family}: its specs round-trip, bad parameters are
 * refused, its functions agree with each other, and its default sampler agrees with them.
 */
public abstract class FamilyContract {
  /** For subclasses. */
  protected FamilyContract() {}

  /**
   * The members to check.
   *
   * @return their specs, at least one
   */
  protected abstract List<String> examples();

  /**
   * The size of the sample that is compared with the cdf.
   *
   * @return a million, which shows a 1% error in scale
   */
  protected int draws() {
    return 1_000_000;
  }

  /**
   * The contract, which JUnit runs.
   *
   * @return a test for each claim about each example
   */
  @TestFactory
  public final Stream<DynamicTest> contract() {
    assertTrue(!examples().isEmpty(), "there are no examples");
    return examples().stream().flatMap(this::tests);
  }

  private Stream<DynamicTest> tests(String example) {
    Distribution d = Distribution.parse(example);
    FunctionChecks functions = new FunctionChecks(d);
    SamplerChecks sampler = new SamplerChecks(source -> Sampler.of(d, source), draws(), 0);
    return Stream.concat(
        Stream.of(
            named(example, "the spec round-trips", () -> roundTrip(d)),
            named(example, "bad parameters are refused", () -> badParameters(Spec.parse(example))),
            named(example, "bad arguments are refused", functions::badArguments),
            named(example, "the functions respect the support", functions::support),
            named(example, "the quantiles invert the cdf", functions::quantilesInvertTheCdf),
            named(example, "complements and logarithms agree", functions::complementsAndLogarithms),
            named(example, "the density matches the cdf", functions::densityMatchesTheCdf),
            named(example, "the far tails keep their digits", functions::farTails),
            named(example, "the turning points are right", functions::turningPoints),
            named(example, "inversion follows the quantiles", () -> inversion(d)),
            named(example, "the moments match a sample", () -> sampler.draws().moments())),
        sampler.tests(example));
  }

  private static void roundTrip(Distribution d) {
    Distribution again = Distribution.parse(d.toString());
    assertEquals(d, again);
    assertEquals(d.hashCode(), again.hashCode());
    assertEquals(d.toString(), d.spec().map(Spec::toString).orElse("no spec"));
  }

  /** A family's own steps for inversion must rise with the uniform, as its quantiles do. */
  private static void inversion(Distribution d) {
    Sampler sampler = Sampler.of(d, UniformSource.seeded(1), "inversion");
    UniformSource uniforms = UniformSource.seeded(1);
    for (int i = 0; i < 20; i++) {
      double u = uniforms.nextUniform();
      double x = sampler.sample();
      assertTrue(
          d.cdf(FunctionChecks.above(x)) >= u - 1e-9 && d.cdf(FunctionChecks.below(x)) <= u + 1e-9,
          "inversion gives " + x + " for " + u + ", whose quantile is " + d.quantile(u));
    }
  }

  private static void badParameters(Spec spec) {
    SpecChecks.badParameters(spec, Providers.families(), Distribution::of);
  }
}
