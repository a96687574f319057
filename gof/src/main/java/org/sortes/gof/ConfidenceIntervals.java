package org.sortes.gof;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Parallel;
import org.sortes.api.internal.Require;
import org.sortes.distributions.estimation.Estimate;
import org.sortes.distributions.estimation.Interval;
import org.sortes.distributions.estimation.Observations;
import org.sortes.distributions.estimation.ProfileLikelihood;
import org.sortes.gof.core.BootstrapIntervals;
import org.sortes.gof.core.Resampling;

/**
 * How far the parameters and quantiles of a fit may be from the truth, if the family is right. It
 * is immutable and thread-safe.
 *
 * <pre>{@code
 * ConfidenceIntervals intervals = ConfidenceIntervals.of(estimate, observations);
 * Interval shape = intervals.parameters().get("shape");
 * Interval b10 = intervals.withConfidence(0.9).quantile(0.1);
 * }</pre>
 *
 * <p>They come from the {@link ProfileLikelihood}. Where its theory fails, as for an end of the
 * support, they come from a parametric bootstrap that censors and rounds as the data were.
 *
 * @since 0.2.0
 */
public final class ConfidenceIntervals {
  /** Each tail of a 95% interval then holds ten resamples. */
  private static final int RESAMPLES_IN_A_TAIL = 10;

  private static final int MAX_RESAMPLES = 19_999;

  private final Estimate estimate;
  private final Observations data;
  private final ProfileLikelihood profile;
  private final boolean regular;
  private final double confidence;
  private final Resampling resampling;

  /** Made on first use. Threads that race make equal ones. */
  private volatile @Nullable BootstrapIntervals bootstrap;

  private ConfidenceIntervals(
      Estimate estimate,
      Observations data,
      ProfileLikelihood profile,
      double confidence,
      Resampling resampling) {
    this.estimate = estimate;
    this.data = data;
    this.profile = profile;
    this.confidence = confidence;
    this.resampling = resampling;
    regular = profile.holds();
  }

  /**
   * Starts with 95% intervals, the seed 0 and all cores.
   *
   * @param estimate what an estimator found
   * @param data the observations in which it found it
   * @return the intervals, which are computed when they are asked for
   * @throws IllegalArgumentException if the estimate is of other data
   */
  public static ConfidenceIntervals of(Estimate estimate, Observations data) {
    ProfileLikelihood profile = ProfileLikelihood.of(estimate, data);
    return new ConfidenceIntervals(estimate, data, profile, 0.95, Resampling.DEFAULT);
  }

  /**
   * Sets the share of samples whose interval is to hold the truth.
   *
   * @param share strictly between 0 and 1; for a bootstrap, at most 0.999
   * @return new intervals
   */
  public ConfidenceIntervals withConfidence(double share) {
    if (!(share > 0 && share < 1)) {
      throw Require.outside("confidence", share, "in (0, 1)");
    }
    return new ConfidenceIntervals(estimate, data, profile, share, resampling);
  }

  /**
   * Sets the seed of a bootstrap.
   *
   * @param seed any number
   * @return new intervals
   */
  public ConfidenceIntervals withSeed(long seed) {
    return new ConfidenceIntervals(estimate, data, profile, confidence, resampling.withSeed(seed));
  }

  /**
   * Sets the threads of a bootstrap, which never change a result.
   *
   * @param parallel the threads
   * @return new intervals
   */
  public ConfidenceIntervals withParallel(Parallel parallel) {
    Resampling changed = resampling.withParallel(Objects.requireNonNull(parallel, "parallel"));
    return new ConfidenceIntervals(estimate, data, profile, confidence, changed);
  }

  /** {@return {@code profile likelihood} or {@code bootstrap}} */
  public String method() {
    return regular ? "profile likelihood" : "bootstrap";
  }

  /**
   * The intervals of the parameters.
   *
   * @return one for each that was estimated, and for the last weight of a mixture, in order
   * @throws IllegalArgumentException if most resamples of a bootstrap cannot be fitted
   */
  public Map<String, Interval> parameters() {
    Map<String, Interval> intervals = new LinkedHashMap<>();
    for (String name : profile.names()) {
      intervals.put(
          name, regular ? profile.parameter(name, confidence) : bootstrap().parameter(name));
    }
    return Collections.unmodifiableMap(intervals);
  }

  /**
   * The interval of a quantile, such as a 100-year flood at 0.99 or a B10 life at 0.1.
   *
   * @param p a probability strictly between 0 and 1
   * @return the interval
   * @throws IllegalArgumentException if most resamples of a bootstrap cannot be fitted
   */
  public Interval quantile(double p) {
    if (!(p > 0 && p < 1)) {
      throw Require.outside("p", p, "in (0, 1)");
    }
    return regular ? profile.quantile(p, confidence) : bootstrap().quantile(p);
  }

  private BootstrapIntervals bootstrap() {
    BootstrapIntervals known = bootstrap;
    if (known == null) {
      long count = Math.max(399, Math.round(2 * RESAMPLES_IN_A_TAIL / (1 - confidence)) - 1);
      if (count > MAX_RESAMPLES) {
        throw Require.outside("the confidence of a bootstrap", confidence, "at most 0.999");
      }
      known = new BootstrapIntervals(estimate, data, confidence, resampling.withCount((int) count));
      bootstrap = known;
    }
    return known;
  }
}
