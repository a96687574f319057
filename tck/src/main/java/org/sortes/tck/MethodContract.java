package org.sortes.tck;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.tck.Checks.named;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.SamplingMethod;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;

/**
 * The contract of a {@link SamplingMethod}: its values have the right distribution in the body and
 * in each tail, are the same however they are drawn, and come without a hang from the worst of
 * sources.
 */
public abstract class MethodContract {
  /** For subclasses. */
  protected MethodContract() {}

  /**
   * The method to check.
   *
   * @return its spec
   */
  protected abstract String method();

  /**
   * The distributions to sample with it.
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
   * The error that an approximate method states.
   *
   * @return the greatest difference between the cdf of its values and the true one; zero if exact
   */
  protected double cdfError() {
    return 0;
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
    String subject = example + " by " + method();
    return Stream.concat(
        Stream.of(
            named(subject, "the sampler is what it says, and draw agrees", () -> identity(d))),
        new SamplerChecks(source -> Sampler.of(d, source, method()), draws(), cdfError())
            .tests(subject));
  }

  private void identity(Distribution d) {
    SamplingMethod method = SamplingMethod.of(method());
    Sampler sampler = Sampler.of(d, UniformSource.seeded(3), method);
    assertEquals(d, sampler.distribution());
    // A method may choose another, whose name must then give the same values.
    if (!method.id().equals(Spec.parse(sampler.method()).id())) {
      assertArrayEquals(
          Sampler.of(d, UniformSource.seeded(3), method).sample(100),
          Sampler.of(d, UniformSource.seeded(3), sampler.method()).sample(100),
          "the values of " + sampler.method() + ", which the sampler says that it uses");
    }
    assertEquals(sampler.sample(), method.draw(d, UniformSource.seeded(3)));
  }
}
