package org.sortes.processes;

import java.util.function.DoubleSupplier;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Require;
import org.sortes.kernels.Elementary;
import org.sortes.processes.internal.Limits;

/**
 * Events that bring on more: each adds jump &middot; exp(&minus;decay &middot; age) to a baseline
 * rate. A run starts with no history. The long-run rate is baseline/(1 &minus; jump/decay); if jump
 * &ge; decay the rate grows without end, and an array stops at its limit.
 *
 * <p>The method is that of Dassios and Zhao (2013). It is exact, and takes two uniforms an event.
 */
public final class HawkesProcess implements EventProcess {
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
    Limits.interval(from, until);
    return Times.upTo(
        until,
        new DoubleSupplier() {
          private double elapsed;

          /** The rate above the baseline, just after the last event. */
          private double excess;

          /** The baseline and the fading excess each propose a gap, and the shorter wins. */
          @Override
          public double getAsDouble() {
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
        });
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

  @Override
  public String toString() {
    return Spec.of("hawkes")
        .with("baseline", baseline)
        .with("jump", jump)
        .with("decay", decay)
        .toString();
  }
}
