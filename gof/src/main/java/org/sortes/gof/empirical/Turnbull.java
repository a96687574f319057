package org.sortes.gof.empirical;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sortes.distributions.estimation.Observations;

/**
 * The distribution that makes observations of any kind most likely (Turnbull 1976). Its mass lies
 * on the innermost intervals, or steps: those that run from the low end of an observation to the
 * high end of one, with no other end between. With censoring on one side only, it is Kaplan and
 * Meier's (1958) product-limit estimate.
 */
public final class Turnbull {
  /** The least and the greatest double of each step. */
  private final double[] starts;

  private final double[] ends;

  /** For each observation, its first step and the one after its last. */
  private final int[] from;

  private final int[] to;

  /** The probability of all the steps before each, and then 1. */
  private final double[] cumulative;

  public Turnbull(Observations data) {
    int rows = data.rows();
    double[] lows = new double[rows];
    double[] highs = new double[rows];
    Arrays.setAll(lows, i -> start(data, i));
    Arrays.setAll(highs, i -> data.upper(i) + 0.0);
    Arrays.sort(lows);
    Arrays.sort(highs);
    int steps = 0;
    for (int i = 0, j = 0; j < rows; j++) {
      int before = i;
      while (i < rows && lows[i] <= highs[j]) {
        i++;
      }
      if (i > before) {
        lows[steps] = lows[i - 1];
        highs[steps++] = highs[j];
      }
    }
    starts = Arrays.copyOf(lows, steps);
    ends = Arrays.copyOf(highs, steps);
    from = new int[rows];
    to = new int[rows];
    Arrays.setAll(from, i -> Ranks.below(starts, start(data, i)));
    Arrays.setAll(to, i -> Ranks.atMost(ends, data.upper(i)));
    boolean right = IntStream.range(0, rows).allMatch(i -> isSingle(i) || to[i] == size());
    boolean left = IntStream.range(0, rows).allMatch(i -> isSingle(i) || from[i] == 0);
    cumulative =
        right || left ? productLimit(data, right) : ConvexMinorant.maximise(data, from, to, steps);
  }

  /** The least double that an observation may stand for: an interval is open below. */
  private static double start(Observations data, int row) {
    double low = data.lower(row);
    return (low == data.upper(row) ? low : Math.nextUp(low)) + 0.0;
  }

  private boolean isSingle(int row) {
    return to[row] - from[row] == 1;
  }

  /** Runs up the steps if the censoring is on the right, and down them otherwise. */
  private double[] productLimit(Observations data, boolean upward) {
    int steps = size();
    double[] events = new double[steps];
    double[] lost = new double[steps];
    for (int i = 0; i < from.length; i++) {
      (isSingle(i) ? events : lost)[upward ? from[i] : to[i] - 1] += (double) data.count(i);
    }
    double[] levels = new double[steps + 1];
    double atRisk = (double) data.size();
    double left = 1;
    for (int k = 0; k < steps - 1; k++) {
      int step = upward ? k : steps - 1 - k;
      atRisk -= lost[step];
      left *= (atRisk - events[step]) / atRisk;
      atRisk -= events[step];
      levels[upward ? step + 1 : step] = upward ? 1 - left : left;
    }
    levels[steps] = 1;
    return levels;
  }

  /** The number of steps. */
  public int size() {
    return starts.length;
  }

  /** The low end of a step, which belongs to it only if it is also the high end. */
  public double low(int step) {
    return starts[step] == ends[step] ? starts[step] : Math.nextDown(starts[step]) + 0.0;
  }

  public double high(int step) {
    return ends[step];
  }

  /** The probability of all the steps before this one, which may be {@link #size()}. */
  public double before(int step) {
    return cumulative[step];
  }

  public double mass(int step) {
    return cumulative[step + 1] - cumulative[step];
  }

  /** The probability of the steps that lie wholly at or below x. */
  public double cdf(double x) {
    return cumulative[Ranks.atMost(ends, x)];
  }

  /** For each step, how many of the observations can lie in no other. */
  long[] certainCounts(Observations data) {
    long[] counts = new long[size()];
    for (int row = 0; row < from.length; row++) {
      counts[from[row]] += isSingle(row) ? data.count(row) : 0;
    }
    return counts;
  }

  /** The probability of what one row of the observations says. */
  public double probability(int row) {
    return cumulative[to[row]] - cumulative[from[row]];
  }
}
