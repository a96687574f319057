package org.sortes.processes.rate;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sortes.api.internal.Text;
import org.sortes.numerics.quadrature.Chebyshev;

/**
 * The panels that cover one stretch of time, made from left to right by bisection. The rate is
 * first probed at equal steps, and a panel must agree with the probes as well as converge: that is
 * what finds a peak between its nodes.
 */
final class Cell implements Iterator<Panel> {
  static final int PROBES = 2048;

  private static final double TOLERANCE = 1e-11;

  /** For panels of a few probes: a function with single precision's noise never meets the other. */
  private static final double NOISY_TOLERANCE = 1e-6;

  private static final int NOISY_PROBES = 8;

  /** An error in the expected count that is too small to matter at any rate. */
  private static final double NEGLIGIBLE = 1e-14;

  /** Nodes are rounded to doubles, so a panel cannot resolve less than about this many. */
  private static final int GRAIN = 64;

  /** Narrow enough to leave no mass of a pole at zero, with nodes that are still normal doubles. */
  private static final double NEAR_ZERO = 1e-280;

  private final DoubleUnaryOperator rate;
  private final double origin;
  private final double spacing;
  private final double[] times = new double[PROBES];
  private final double[] probes = new double[PROBES];
  private final double[] values = new double[Chebyshev.DEGREE + 1];
  private final Deque<Double> ends = new ArrayDeque<>();
  private double highestProbe;
  private double start;

  Cell(DoubleUnaryOperator rate, double start, double end) {
    this.rate = rate;
    this.start = start;
    origin = start;
    spacing = (end - start) / PROBES;
    double first = Math.nextUp(start);
    double last = Math.nextDown(end);
    for (int i = 0; i < PROBES; i++) {
      times[i] = Math.max(first, Math.min(last, start + (i + 0.5) * spacing));
      probes[i] = rate.applyAsDouble(times[i]);
      highestProbe = Math.max(highestProbe, probes[i]);
    }
    ends.push(end);
  }

  @Override
  public boolean hasNext() {
    return !ends.isEmpty();
  }

  @Override
  public Panel next() {
    Panel panel;
    while ((panel = fit(ends.getFirst())) == null) { // Ends at the grain, if not before.
      ends.push(start + (ends.getFirst() - start) / 2);
    }
    start = ends.pop();
    return panel;
  }

  private @Nullable Panel fit(double end) {
    double width = end - start;
    // The end nodes lie just inside: a jump or a pole is often at a round number.
    double first = Math.max(Math.nextUp(start), start + 0x1p-52 * width);
    double last = Math.min(Math.nextDown(end), end - 0x1p-52 * width);
    double low = Double.MAX_VALUE;
    double high = 0;
    for (int j = 0; j < values.length; j++) {
      values[j] =
          rate.applyAsDouble(
              Math.max(first, Math.min(last, start + width * Chebyshev.FALLING.node(j))));
      low = Math.min(low, values[j]);
      high = Math.max(high, values[j]);
    }
    double ulp = Math.ulp(Math.max(Math.abs(start), Math.abs(end)));
    // Towards zero the doubles grow denser, so there a pole is judged only after many halvings.
    boolean finest = (start != 0 && end != 0) || width < NEAR_ZERO;
    if (high > Double.MAX_VALUE / 1024
        || (finest && high * ulp > 0.01 && high > 1000 * highestProbe)) {
      throw new IllegalArgumentException(
          "the rate reaches "
              + Text.of(high)
              + " near "
              + Text.of(start)
              + ", too steeply to be integrated; its integral may be infinite, and if not, give the cumulative rate");
    }
    if (width <= GRAIN * ulp) {
      return new Panel(start, end, new double[] {values[Chebyshev.DEGREE / 2]});
    }
    double[] series = Chebyshev.FALLING.series(values);
    boolean noisy = width <= NOISY_PROBES * spacing && levelsOff(series);
    double tolerance =
        high * (noisy ? NOISY_TOLERANCE : TOLERANCE)
            + (high - low) * (GRAIN * ulp / width)
            + NEGLIGIBLE / width;
    int kept = series.length;
    for (double lost = 0; kept > 1 && (lost += Math.abs(series[kept - 1])) <= tolerance / 2; ) {
      kept--;
    }
    if (kept > series.length - 3) {
      return null;
    }
    Panel panel = new Panel(start, end, Arrays.copyOf(series, kept));
    for (int i = (int) ((start - origin) / spacing); i < PROBES && times[i] < end; i++) {
      if (times[i] > start && Math.abs(panel.rateAt(times[i]) - probes[i]) > tolerance) {
        return null;
      }
    }
    return panel;
  }

  /** The terms of a smooth function keep falling, and those of noise do not. */
  private static boolean levelsOff(double[] series) {
    double middle = 0;
    double last = 0;
    for (int k = 0; k < 4; k++) {
      middle += Math.abs(series[Chebyshev.DEGREE / 2 - k]);
      last += Math.abs(series[Chebyshev.DEGREE - k]);
    }
    return 32 * last >= middle;
  }
}
