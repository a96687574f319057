package org.sortes.gof.provider;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sortes.api.Distribution;
import org.sortes.api.FitTest;
import org.sortes.api.TestResult;
import org.sortes.api.internal.Text;
import org.sortes.gof.core.Sample;
import org.sortes.gof.pvalue.PValue;
import org.sortes.gof.pvalue.QuadraticStatistic;

/**
 * A^2 = -n - (1/n) times the sum of (2i - 1) ln u(i) + (2n + 1 - 2i) ln(1 - u(i)), over the ordered
 * u = F(x).
 *
 * <p>A value on an end of the support makes that infinite. Against a fitted distribution such
 * values are left out: the estimate of a uniform's or a Pareto's end is always one of the values,
 * so the data and every resample would otherwise score the same.
 */
@AutoService(FitTest.class)
public final class AndersonDarling extends DistributionFreeTest {
  /** Outside these, u no longer gives both logarithms accurately, and the distribution is asked. */
  private static final double LOW = 0x1p-24;

  private static final double HIGH = 1 - 0x1p-16;

  /** The values that share a logarithm. Their products have 28 factors, and cannot underflow. */
  private static final int GROUP = 8;

  public AndersonDarling() {
    super("ad", 0.3);
  }

  @Override
  public List<String> aliases() {
    return List.of("anderson-darling");
  }

  @Override
  public String description() {
    return "Anderson-Darling: a good all-round test, keen on the tails";
  }

  @Override
  protected double measure(Sample sample) {
    double[] sorted = sample.sortedUniforms();
    Distribution distribution = sample.distribution();
    int from = 0;
    int to = sorted.length;
    while (from < to && sorted[from] < LOW) {
      from++;
    }
    while (from < to && sorted[to - 1] > HIGH) {
      to--;
    }
    // ln F(x) at the lower extreme and ln(1 - F(x)) at the upper, each from the outside in.
    double[] lows = new double[from];
    double[] highs = new double[sorted.length - to];
    Arrays.setAll(lows, i -> distribution.logCdf(sample.sortedValues()[i]));
    Arrays.setAll(
        highs, i -> distribution.logSurvival(sample.sortedValues()[sorted.length - 1 - i]));
    if (!sample.model().isContinuous()) {
      // Values on an atom at the top have no probability above them, but share out its jump.
      for (int i = 0; i < highs.length; i++) {
        highs[i] = Math.max(highs[i], Math.log1p(-sorted[sorted.length - 1 - i]));
      }
    }
    lows = counted(lows, sample);
    highs = counted(highs, sample);
    int n = lows.length + (to - from) + highs.length;
    double sum = extreme(lows, n) + extreme(highs, n) + middle(sorted, from, to, lows.length, n);
    return n == 0 ? 0 : -sum / n;
  }

  private static double[] counted(double[] logs, Sample sample) {
    return logs.length > 0 && sample.model().isFitted()
        ? Arrays.stream(logs).filter(log -> log > Double.NEGATIVE_INFINITY).toArray()
        : logs;
  }

  /** Each term takes n of the n^2 that would cancel, which keeps the running sums small. */
  private static double extreme(double[] logs, double n) {
    double sum = 0;
    for (int i = 0; i < logs.length; i++) {
      double weight = 2.0 * i + 1;
      sum += n + weight * logs[i] + (2 * n - weight) * Math.log1p(-Math.exp(logs[i]));
    }
    return sum;
  }

  /**
   * The terms of sorted[from, to), the first of which has {@code rank} values below it. The weights
   * rise in steps of 2, so a group needs only the logarithms of three products.
   */
  private static double middle(double[] sorted, int from, int to, int rank, double n) {
    double sum = 0;
    double lost = 0;
    for (int start = from; start < to; start += GROUP) {
      int end = Math.min(to, start + GROUP);
      double below = 1;
      double above = 1;
      double stepsBelow = 1;
      double stepsAbove = 1;
      for (int i = end - 1; i >= start; i--) {
        stepsBelow *= below;
        stepsAbove *= above;
        below *= sorted[i];
        above *= 1 - sorted[i];
      }
      double weight = 2.0 * (rank + start - from) + 1;
      double term =
          n * (end - start)
              + weight * Math.log(below)
              + (2 * n - weight) * Math.log(above)
              + 2 * Math.log(stepsBelow / stepsAbove);
      // Kahan's summation: the partial sums reach n^2/10, and the total is about n.
      double corrected = term - lost;
      double next = sum + corrected;
      lost = (next - sum) - corrected;
      sum = next;
    }
    return sum;
  }

  @Override
  PValue tail(int n, double statistic) {
    return QuadraticStatistic.ANDERSON_DARLING.tail(n, statistic);
  }

  @Override
  protected TestResult describe(Sample sample, TestResult result) {
    double[] sorted = sample.sortedUniforms();
    if (sorted[0] > 0 && sorted[sorted.length - 1] < 1) {
      return result;
    }
    Distribution distribution = sample.distribution();
    double[] values = sample.sortedValues();
    double[] ends =
        IntStream.range(0, values.length)
            .filter(i -> sorted[i] == 0 || sorted[i] == 1)
            .mapToDouble(i -> values[i])
            .filter(x -> x >= distribution.lowerBound() && x <= distribution.upperBound())
            .filter(x -> Double.isInfinite(distribution.logCdf(x) + distribution.logSurvival(x)))
            .toArray();
    boolean fitted = sample.model().isFitted();
    if (ends.length == (fitted ? Arrays.stream(ends).distinct().count() : 0)) {
      return result;
    }
    return result.withWarning(
        (ends.length == 1
                ? "the value %s lies".formatted(Text.of(ends[0]))
                : "%s values, such as %s, lie".formatted(ends.length, Text.of(ends[0])))
            + " on an end of the support, "
            + (fitted ? "and ad leaves them out" : "which makes ad infinite")
            + "; if the data were rounded, state the rounding");
  }
}
