package org.sortes.api;

/**
 * A test of how well data fit a distribution, and the plugin interface for adding one. It is
 * immutable and thread-safe, and never changes the data.
 *
 * <p>A plugin implements {@link #id()} and {@link #test(double[], Distribution)}. That is enough
 * for {@code org.sortes.gof.GoodnessOfFit} to bootstrap it when parameters are estimated.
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
   * Tests data against a distribution that was chosen without looking at them. If it was fitted to
   * them, the p-value is too large: use {@code org.sortes.gof.GoodnessOfFit} instead.
   *
   * @param data the observations
   * @param distribution the null hypothesis
   * @return the statistic and its p-value
   */
  TestResult test(double[] data, Distribution distribution);

  /**
   * Tests whether two independent samples come from one distribution.
   *
   * @param first one sample
   * @param second the other
   * @return the statistic and its p-value
   * @throws IllegalArgumentException if this test has no form for two samples
   */
  default TestResult test(double[] first, double[] second) {
    throw new IllegalArgumentException("the test " + id() + " cannot compare two samples; ks can");
  }

  /**
   * The statistic alone. A bootstrap calls this for every resample, so a test whose p-value is
   * costly overrides it.
   *
   * @param data the observations
   * @param distribution the null hypothesis
   * @return the statistic of {@link #test(double[], Distribution)}
   */
  default double statistic(double[] data, Distribution distribution) {
    return test(data, distribution).statistic();
  }

  /**
   * Tells whether a large statistic means a poor fit, rather than a small one.
   *
   * @return true unless small values do, as with Shapiro and Wilk's W
   */
  default boolean largerIsWorse() {
    return true;
  }

  /**
   * How many ties this test can bear in continuous data. Ties are measured as &radic;n times the
   * chance that two of the n values are equal, and {@code org.sortes.gof.GoodnessOfFit} warns when
   * that passes this number.
   *
   * @return 0.08 unless overridden, as for {@code ks}; infinity for a test that ties do not harm
   * @since 0.2.0
   */
  default double tolerableTies() {
    return 0.08;
  }

  /**
   * Tells whether this test is valid for a distribution.
   *
   * @param distribution the null hypothesis
   * @return true unless overridden
   */
  default boolean supports(Distribution distribution) {
    return true;
  }

  /**
   * Applies options. Only a test that has {@link #parameters()} overrides this.
   *
   * @param spec the options; a spec that is only the id gives this test without a call
   * @return the test with those options
   */
  default FitTest configure(Spec spec) {
    return this;
  }
}
