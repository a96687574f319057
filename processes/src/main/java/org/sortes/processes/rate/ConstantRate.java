package org.sortes.processes.rate;

import java.util.Arrays;
import org.sortes.processes.internal.Limits;

/** The same rate at all times. */
public record ConstantRate(double rate) implements Rate.Pointwise {
  @Override
  public double at(double time) {
    return rate;
  }

  @Override
  public Clock clock(double from, double until) {
    return new Clock() {
      // Summed apart from the start, whose size would otherwise round every gap.
      private double elapsed;

      @Override
      public double advance(double amount) {
        elapsed += amount / rate;
        return from + elapsed;
      }

      @Override
      public double[] position() {
        return new double[] {elapsed};
      }

      @Override
      public void moveTo(double[] position) {
        Limits.saved(position[0] >= 0);
        elapsed = position[0];
      }
    };
  }

  @Override
  public double[] cumulative(double from, double[] times) {
    return Arrays.stream(times).map(time -> rate * (time - from)).toArray();
  }
}
