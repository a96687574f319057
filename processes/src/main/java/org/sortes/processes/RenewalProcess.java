package org.sortes.processes;

import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Text;
import org.sortes.processes.internal.Limits;

/**
 * Events whose gaps are independent draws from one distribution. A run starts as if an event had
 * just happened, and does not report that one. Its methods are the distribution's sampling methods.
 */
public final class RenewalProcess implements EventProcess {
  /** A sampler's set-up takes no uniforms, so this source is never asked for one. */
  static final UniformSource UNBOUND =
      () -> {
        throw new IllegalStateException("a sampler drew uniforms during its set-up");
      };

  private final Distribution gaps;
  private final Sampler prototype;

  private RenewalProcess(Distribution gaps, Sampler prototype) {
    this.gaps = gaps;
    this.prototype = prototype;
  }

  /**
   * Makes the process.
   *
   * @param gaps a distribution whose values are never negative, and not always zero
   * @return the process
   */
  public static RenewalProcess of(Distribution gaps) {
    if (gaps.lowerBound() < 0) {
      throw new IllegalArgumentException(
          "gaps cannot be negative, but "
              + gaps
              + " goes down to "
              + Text.of(gaps.lowerBound())
              + "; truncate it with lower=0");
    }
    if (gaps.survival(0) == 0) {
      throw new IllegalArgumentException("the gaps of " + gaps + " are all zero");
    }
    return new RenewalProcess(gaps, Sampler.of(gaps, UNBOUND));
  }

  @Override
  public RenewalProcess withMethod(String method) {
    return new RenewalProcess(gaps, Sampler.of(gaps, UNBOUND, method));
  }

  @Override
  public Events events(UniformSource source, double from, double until) {
    Limits.interval(from, until);
    Sampler sampler = prototype.withSource(source);
    double[] elapsed = {0};
    return Times.upTo(until, () -> from + (elapsed[0] += sampler.sample()));
  }

  /**
   * Each gap adds its cumulative hazard, &minus;ln P(gap &gt; age). The gaps must be continuous.
   */
  @Override
  public double[] cumulativeRate(double[] events, double from, double[] times) {
    if (gaps.kind() != Distribution.Kind.CONTINUOUS) {
      throw new UnsupportedOperationException(
          this + " has no rate, as its gaps are not continuous");
    }
    Times.ascending("events", from, events);
    double[] sums = new double[Times.ascending("times", from, times).length];
    double last = from;
    double sum = 0;
    int next = 0;
    for (int i = 0; i < times.length; i++) {
      for (; next < events.length && events[next] <= times[i]; next++) {
        sum -= gaps.logSurvival(events[next] - last);
        last = events[next];
      }
      sums[i] = sum - gaps.logSurvival(times[i] - last);
    }
    return sums;
  }

  @Override
  public String toString() {
    return "renewal(gaps=" + gaps + ")";
  }
}
