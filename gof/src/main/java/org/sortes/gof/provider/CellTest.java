package org.sortes.gof.provider;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.sortes.api.Distribution;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.api.TestResult;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.Text;
import org.sortes.gof.core.BuiltInTest;
import org.sortes.gof.core.Resampling;
import org.sortes.gof.core.Sample;
import org.sortes.gof.pvalue.ChiSquaredLimit;

/** A test that compares the counts in {@link Cells} with those expected. */
public abstract class CellTest extends BuiltInTest {
  private static final int MAX_CELLS = 1_000_000;
  private static final Parameter CELLS = Parameter.whole("cells", 2, MAX_CELLS);

  /** How far the totals may differ, as a share: enough for expected counts given to six digits. */
  private static final double TOTALS_SLACK = 1e-5;

  private final int wanted;
  private final boolean simulated;

  /** Takes the number of cells, or 0 to choose it. */
  CellTest(String id, int wanted, boolean simulated) {
    super(spec(id, wanted, simulated));
    this.wanted = wanted;
    this.simulated = simulated;
  }

  private static Spec spec(String id, int wanted, boolean simulated) {
    Spec spec = wanted == 0 ? Spec.of(id) : Spec.of(id).with("cells", wanted);
    return simulated ? spec.with("pvalue", Spec.of("simulated")) : spec;
  }

  /** Refuses a number of cells that is out of range. */
  public static int checkedCells(int cells) {
    return (int) Require.whole("cells", cells, 2, MAX_CELLS);
  }

  static int readCells(Spec spec) {
    return spec.has("cells") ? (int) CELLS.read(spec) : 0;
  }

  /** The most cells of equal probability for which n values obey the chi-squared distribution. */
  abstract int mostCells(int n);

  /** One cell's share of the statistic, for a positive expected count. */
  abstract double term(double observed, double expected);

  /**
   * Tells whether the counts are too small for the chi-squared distribution. Cochran's (1954) rule.
   */
  boolean isSparse(Cells cells, int degreesOfFreedom) {
    long small = Arrays.stream(cells.expected).filter(e -> e < Cells.ENOUGH - 1e-9).count();
    // The ends of a discrete distribution are made to hold half the usual count, and do no harm.
    boolean onlyEnds =
        small <= 2 && cells.count() > 2 * small && smallest(cells) >= Cells.ENOUGH / 2;
    return !onlyEnds && (smallest(cells) < 1 || 5 * small > cells.count());
  }

  private static double smallest(Cells cells) {
    return Arrays.stream(cells.expected).min().orElseThrow();
  }

  @Override
  public final List<Parameter> parameters() {
    return List.of(CELLS, Parameter.other("pvalue"));
  }

  @Override
  public final boolean supports(Distribution distribution) {
    return true;
  }

  @Override
  public final double tolerableTies() {
    return 0.15;
  }

  private double sum(Cells cells) {
    double sum = 0;
    for (int i = 0; i < cells.count(); i++) {
      if (cells.expected[i] > 0) {
        sum += term(cells.observed[i], cells.expected[i]);
      } else if (cells.observed[i] > 0) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return Math.max(0, sum);
  }

  @Override
  protected final double measure(Sample sample) {
    return sum(Cells.of(sample, wanted, mostCells(sample.size())));
  }

  @Override
  protected final Optional<TestResult> judge(Sample sample, double plain, Resampling resampling) {
    Cells cells = Cells.of(sample, wanted, mostCells(sample.size()));
    int degrees = cells.count() - 1 - sample.model().estimated().size();
    if (simulated || degrees < 1) {
      return Optional.empty();
    }
    // Grouping whole numbers loses so little that the classical statistic stands.
    boolean refit = sample.model().isFitted() && sample.model().isContinuous();
    OptionalDouble gain =
        refit ? DzhaparidzeNikulin.gain(cells, sample.model()) : OptionalDouble.of(0);
    if (gain.isEmpty()) {
      return Optional.empty();
    }
    double statistic = Math.max(0, plain - gain.getAsDouble());
    return Optional.of(classical(cells, statistic, degrees, "use " + spec(id(), wanted, true)));
  }

  private TestResult classical(Cells cells, double statistic, int degrees, String remedy) {
    TestResult result = ChiSquaredLimit.result(toString(), statistic, degrees);
    if (!isSparse(cells, degrees)) {
      return result;
    }
    return result.withWarning(
        String.format(
            Locale.ROOT,
            "too few values for the chi-squared approximation of %s: the smallest of its %d cells expects %.3g;"
                + " %s",
            id(),
            cells.count(),
            smallest(cells),
            remedy));
  }

  /** Tests counts in the caller's own cells. */
  public final TestResult test(long[] observed, double[] expected, int estimated) {
    int k = observed.length;
    Require.whole("the number of cells", k, 2, Integer.MAX_VALUE);
    Require.whole("the number of expected counts", expected.length, k, k);
    for (int i = 0; i < k; i++) {
      Require.whole("observed[" + i + "]", observed[i], 0, Long.MAX_VALUE);
      Require.nonNegative("expected[" + i + "]", expected[i]);
    }
    double total = Arrays.stream(observed).asDoubleStream().sum();
    double expectedTotal = Arrays.stream(expected).sum();
    Require.positive("the total of the observed counts", total);
    if (!(Math.abs(expectedTotal - total) <= TOTALS_SLACK * total)) {
      throw new IllegalArgumentException(
          "the totals must be equal, but the observed is %s and the expected is %s"
              .formatted(Text.of(total), Text.of(expectedTotal)));
    }
    int[] possible = IntStream.range(0, k).filter(i -> expected[i] > 0).toArray();
    for (int i = 0; i < k; i++) {
      if (expected[i] == 0 && observed[i] > 0) {
        return TestResult.of(
                toString(), Double.POSITIVE_INFINITY, 0, "exact: a value is impossible")
            .withWarning("observed[" + i + "] is " + observed[i] + ", where none is expected");
      }
    }
    Require.whole("the number of cells that expect a count", possible.length, 2, k);
    Require.whole("estimated", estimated, 0, possible.length - 2);
    Cells cells =
        new Cells(
            Arrays.stream(possible).mapToDouble(i -> (double) observed[i]).toArray(),
            Arrays.stream(possible)
                .mapToDouble(i -> expected[i] * (total / expectedTotal))
                .toArray());
    return classical(cells, sum(cells), possible.length - 1 - estimated, "pool the small cells");
  }
}
