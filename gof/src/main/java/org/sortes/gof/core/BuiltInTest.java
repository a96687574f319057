package org.sortes.gof.core;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.api.FitTest;
import org.sortes.api.Spec;
import org.sortes.api.TestResult;
import org.sortes.gof.pvalue.PValue;

/** A test that reads a shared {@link Sample}, and knows when it needs no resamples. */
public abstract class BuiltInTest implements FitTest {
  private final Spec spec;

  /** Takes the test's spec, with only the options that differ from their defaults. */
  protected BuiltInTest(Spec spec) {
    this.spec = spec;
  }

  /** The statistic of a sample whose distribution this test supports. */
  protected abstract double measure(Sample sample);

  /**
   * The result for an unrounded sample, or nothing if a valid p-value needs resamples.
   *
   * @param statistic the sample's statistic
   * @param resampling the settings, for a test that has a simulation of its own
   */
  protected abstract Optional<TestResult> judge(
      Sample sample, double statistic, Resampling resampling);

  /** Adds what the test has to say however the p-value was obtained. */
  protected TestResult describe(Sample sample, TestResult result) {
    return result;
  }

  /** The result for a p-value from a null distribution. */
  protected final TestResult result(double statistic, PValue p) {
    return TestResult.of(toString(), statistic, p.value(), p.method());
  }

  /** Reads the option {@code pvalue} of the tests that default to a chi-squared distribution. */
  protected static boolean asksForSimulation(Spec spec) {
    return spec.has("pvalue")
        && KeywordOption.read(spec, "pvalue", "chi-squared", "simulated") == 1;
  }

  @Override
  public final String id() {
    return spec.id();
  }

  @Override
  public boolean supports(Distribution distribution) {
    return !distribution.isDiscrete();
  }

  @Override
  public final TestResult test(double[] data, Distribution distribution) {
    return TestRun.single(this, data, distribution);
  }

  @Override
  public final double statistic(double[] data, Distribution distribution) {
    TestRun.requireSupport(this, distribution);
    return measure(Sample.of(Sample.checked("data", data), Model.given(distribution)));
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof BuiltInTest that && spec.equals(that.spec);
  }

  @Override
  public final int hashCode() {
    return spec.hashCode();
  }

  @Override
  public final String toString() {
    return spec.toString();
  }
}
