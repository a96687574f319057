package org.sortes.tck;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.tck.Checks.named;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.sortes.api.Distribution;
import org.sortes.api.FitTest;
import org.sortes.api.Sampler;
import org.sortes.api.Spec;
import org.sortes.api.TestResult;
import org.sortes.api.UniformSource;

/**
 * The contract of a {@link FitTest}: it is repeatable, leaves the data alone, refuses bad data,
 * rejects a true hypothesis no more often than its level says, and rejects a grossly false one.
 */
public abstract class FitTestContract {
  private static final int SIZE = 100;

  /** For subclasses. */
  protected FitTestContract() {}

  /**
   * The test to check.
   *
   * @return its spec
   */
  protected abstract String test();

  /**
   * A null hypothesis that the test accepts.
   *
   * @return a distribution's spec; by default the standard normal
   */
  protected String hypothesis() {
    return "normal(mean=0, sd=1)";
  }

  /**
   * A distribution whose samples of 100 the test is sure to reject.
   *
   * @return a distribution's spec; by default an exponential
   */
  protected String alternative() {
    return "exponential(rate=1)";
  }

  /**
   * The number of samples on which the level is checked.
   *
   * @return 2,000; a test that simulates its p-values may want fewer
   */
  protected int repetitions() {
    return 2000;
  }

  /**
   * The contract, which JUnit runs.
   *
   * @return a test for each claim
   */
  @TestFactory
  public final Stream<DynamicTest> contract() {
    FitTest test = FitTest.of(test());
    Distribution law = Distribution.parse(hypothesis());
    return Stream.of(
        named(
            test(),
            "the result is repeatable and the data are untouched",
            () -> repeatable(test, law)),
        named(test(), "bad data are refused", () -> badData(test, law)),
        named(test(), "the level holds", () -> level(test, law)),
        named(test(), "a false hypothesis is rejected", () -> power(test, law)));
  }

  private static Sampler sampler(Distribution law) {
    return Sampler.of(law, UniformSource.seeded(1));
  }

  private static void repeatable(FitTest test, Distribution law) {
    double[] data = sampler(law).sample(SIZE);
    TestResult result = test.test(data, law);
    assertArrayEquals(sampler(law).sample(SIZE), data, "the data afterwards");
    assertEquals(test.id(), Spec.parse(result.test()).id());
    TestResult again = FitTest.of(result.test()).test(data, law);
    assertEquals(result.statistic(), again.statistic());
    assertEquals(result.pValue(), again.pValue());
  }

  private static void badData(FitTest test, Distribution law) {
    assertThrows(IllegalArgumentException.class, () -> test.test(new double[0], law));
    double[] data = sampler(law).sample(SIZE);
    data[SIZE / 2] = Double.NaN;
    assertThrows(IllegalArgumentException.class, () -> test.test(data, law));
  }

  private void level(FitTest test, Distribution law) {
    Sampler sampler = sampler(law);
    double[] pValues = new double[repetitions()];
    Arrays.setAll(pValues, i -> test.test(sampler.sample(SIZE), law).pValue());
    for (double level : new double[] {0.01, 0.05, 0.25}) {
      long rejections = Arrays.stream(pValues).filter(p -> p <= level).count();
      Checks.assertCount("a p-value at most " + level, rejections, repetitions(), 0, level);
    }
  }

  private void power(FitTest test, Distribution law) {
    double p = test.test(sampler(Distribution.parse(alternative())).sample(SIZE), law).pValue();
    assertTrue(p < 0.01, "the p-value is " + p);
  }
}
