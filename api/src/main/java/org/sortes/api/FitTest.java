package org.sortes.api;

/**
 * A test of how well data fit a distribution, and the plugin interface for adding one. It is
 * immutable and thread-safe, and never changes the data.
 */
public interface FitTest extends Provider {
  /**
   * Finds an installed test.
   *
   * @param test a spec, such as {@code ad} or {@code smooth(order=5, basis=cospi)}
   * @return the test with those options
   */
  static FitTest of(String test) {
    return Providers.tests().configured(test, FitTest::configure);
  }

  /**
   * Tests data against a distribution that was chosen without looking at them.
   *
   * @param data the observations
   * @param distribution the null hypothesis
   * @return the statistic and its p-value
   */
  TestResult test(double[] data, Distribution distribution);

  /**
   * Applies options. Only a test that has {@link #parameters()} overrides this.
   *
   * @param spec the options
   * @return the test with those options
   */
  default FitTest configure(Spec spec) {
    return this;
  }
}
