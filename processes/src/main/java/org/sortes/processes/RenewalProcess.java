package org.sortes.processes;

import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.SerialForm;
import org.sortes.api.internal.Text;
import org.sortes.processes.internal.Limits;

/**
 * Events whose gaps are independent draws from one distribution. A run starts as if an event had
 * just happened, and does not report that one. Its methods are the distribution's sampling methods.
 */
public final class RenewalProcess implements EventProcess, Serializable {
  /** A sampler's set-up takes no uniforms, so this source is never asked for one. */
  static final UniformSource UNBOUND =
      () -> {
        throw new IllegalStateException("a sampler drew uniforms during its set-up");
      };

  private final Distribution gaps;
  private final Sampler prototype;

  /** Null for the default method of the gaps. */
  private final @Nullable Spec method;

  private RenewalProcess(Distribution gaps, Sampler prototype, @Nullable Spec method) {
    this.gaps = gaps;
    this.method = method;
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
    return new RenewalProcess(gaps, Sampler.of(gaps, UNBOUND), null);
  }

  @Override
  public RenewalProcess withMethod(String method) {
    Sampler sampler = Sampler.of(gaps, UNBOUND, method);
    return new RenewalProcess(
        gaps, sampler, method.equals(gaps.defaultMethod()) ? null : Spec.parse(method));
  }

  @Override
  public Events events(UniformSource source, double from, double until) {
    return new Run(source, from, until);
  }

  @Override
  public Events restore(RunState state, UniformSource source) {
    return new Run(source, state.from(), state.until()).resumedFrom(state);
  }

  private final class Run extends ResumableRun {
    private final Sampler sampler;
    private double elapsed;

    Run(UniformSource source, double from, double until) {
      super(RenewalProcess.this, source, from, until);
      sampler = prototype.withSource(source);
    }

    @Override
    double draw() {
      elapsed += sampler.sample();
      return from + elapsed;
    }

    @Override
    double[] memory() {
      return new double[] {elapsed};
    }

    @Override
    void recall(double[] memory) {
      Limits.saved(memory[0] >= 0);
      elapsed = memory[0];
    }
  }

  /**
   * Each gap adds its cumulative hazard, &minus;ln P(gap &gt; age). The gaps must be continuous.
   */
  @Override
  public double[] cumulativeRate(double[] events, double from, double[] times) {
    requireRate();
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

  /** The densities of the gaps, and the probability that the unfinished one lasts so long. */
  @Override
  public double logLikelihood(double[] events, double from, double until) {
    requireRate();
    double last = from;
    double sum = 0;
    for (double time : Times.ordered(events, from, until)) {
      sum += gaps.logDensity(time - last);
      last = time;
    }
    sum += gaps.logSurvival(until - last);
    return Double.isNaN(sum) ? Double.NEGATIVE_INFINITY : sum; // A pole and an impossible gap.
  }

  private void requireRate() {
    if (gaps.kind() != Distribution.Kind.CONTINUOUS) {
      throw new UnsupportedOperationException(
          this + " has no rate, as its gaps are not continuous");
    }
  }

  @Override
  public Optional<Spec> spec() {
    return gaps.spec()
        .map(own -> Spec.of("renewal").with("gaps", own))
        .map(plain -> method == null ? plain : plain.with("method", method))
        .map(Specs.TYPES::builtIn);
  }

  private Object writeReplace() throws ObjectStreamException {
    return SerialForm.of(EventProcess.class, spec(), this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RenewalProcess that && Specs.same(this, that);
  }

  @Override
  public int hashCode() {
    return spec().hashCode();
  }

  @Override
  public String toString() {
    return spec().map(Spec::toString).orElseGet(() -> "renewal(gaps=" + gaps + ")");
  }
}
