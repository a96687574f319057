package org.sortes.processes;

import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.SerialForm;
import org.sortes.kernels.Elementary;
import org.sortes.processes.internal.Excitation;
import org.sortes.processes.internal.Limits;

/**
 * A self-exciting process, whose events come in clusters. Each event adds jump &middot;
 * exp(&minus;decay &middot; age) to a baseline rate. A run starts with no history. The long-run
 * rate is baseline/(1 &minus; jump/decay); if jump &ge; decay the rate grows without end, and an
 * array stops at its limit.
 *
 * <p>The method is that of Dassios and Zhao (2013). It is exact, and takes two uniforms for each
 * event.
 */
public final class HawkesProcess implements EventProcess, Serializable {
  private final double baseline;
  private final double jump;
  private final double decay;

  private HawkesProcess(double baseline, double jump, double decay) {
    this.baseline = Require.positive("baseline", baseline);
    this.jump = Require.nonNegative("jump", jump);
    this.decay = Require.positive("decay", decay);
  }

  /**
   * Makes the process.
   *
   * @param baseline the rate with no history; above zero
   * @param jump what an event adds to the rate; zero or more
   * @param decay the rate at which that fades; above zero
   * @return the process
   */
  public static HawkesProcess of(double baseline, double jump, double decay) {
    return new HawkesProcess(baseline, jump, decay);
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
    private double elapsed;

    /** The rate above the baseline, just after the last event. */
    private double excess;

    Run(UniformSource source, double from, double until) {
      super(HawkesProcess.this, source, from, until);
    }

    /** The baseline and the fading excess each propose a gap, and the shorter wins. */
    @Override
    double draw() {
      double gap = -Elementary.log(source.nextUniform()) / baseline;
      // The share of the excess's whole mass, excess/decay, that its next event needs.
      double share = -Elementary.log(source.nextUniform()) * decay / excess;
      if (share > 0 && share < 1) {
        gap = Math.min(gap, -Elementary.log1p(-share) / decay);
      }
      excess = Require.finite("the rate", excess * Elementary.exp(-decay * gap) + jump);
      elapsed += gap;
      return from + elapsed;
    }

    @Override
    double[] memory() {
      return new double[] {elapsed, excess};
    }

    @Override
    void recall(double[] memory) {
      elapsed = memory[0];
      excess = memory[1];
      Limits.saved(elapsed >= 0 && excess >= 0);
    }
  }

  @Override
  public double[] cumulativeRate(double[] events, double from, double[] times) {
    Times.ascending("events", from, events);
    double[] sums = new double[Times.ascending("times", from, times).length];
    double now = from;
    double excess = 0;
    double sum = 0;
    int next = 0;
    for (int i = 0; i < times.length; ) {
      boolean event = next < events.length && events[next] < times[i];
      double later = event ? events[next++] : times[i];
      double faded = -excess * Elementary.expm1(-decay * (later - now));
      sum += baseline * (later - now) + faded / decay;
      excess -= faded;
      now = later;
      if (event) {
        excess += jump;
      } else {
        sums[i++] = sum;
      }
    }
    return sums;
  }

  /** Events at the same time do not excite one another. */
  @Override
  public double logLikelihood(double[] events, double from, double until) {
    Excitation excitation = new Excitation(Times.ordered(events, from, until), from, until);
    excitation.setDecay(decay);
    return excitation.logLikelihood(baseline, jump);
  }

  @Override
  public Optional<Spec> spec() {
    return Optional.of(
            Spec.of("hawkes").with("baseline", baseline).with("jump", jump).with("decay", decay))
        .map(Specs.TYPES::builtIn);
  }

  private Object writeReplace() throws ObjectStreamException {
    return SerialForm.of(EventProcess.class, spec(), this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof HawkesProcess that && Specs.same(this, that);
  }

  @Override
  public int hashCode() {
    return spec().hashCode();
  }

  @Override
  public String toString() {
    return spec().orElseThrow().toString();
  }
}
