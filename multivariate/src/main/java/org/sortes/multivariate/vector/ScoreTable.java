package org.sortes.multivariate.vector;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.distributions.internal.portable.Tails;

/**
 * The map from a copula's score to the value of a margin with the same tail probability. It never
 * forms a uniform, so the upper tail is as fine as the lower. It is thread-safe.
 *
 * <p>The scores are cut into cells that widen with the distance from their median, like
 * floating-point numbers, whose bits give the index. A cell holds a {@link Quintic} if that is
 * within {@link #U_ERROR}, or a discrete margin's few steps. A cell that no quintic fits is split
 * once. What is left, and the far tails, take the margin's own quantile. A cell is built when a
 * score first falls in it; what it holds depends on its index alone, so the values do not depend on
 * the order.
 */
public final class ScoreTable {
  /** The greatest error in u, as a share of the nearer tail's probability. */
  public static final double U_ERROR = 1e-10;

  /** 32 cells for each doubling of the distance. */
  private static final int CELL_SHIFT = 52 - 5;

  private static final int MOST_CELLS = 2 * 32 * 24;
  private static final int MOST_PARTS = 32;
  private static final long ONE = Double.doubleToRawLongBits(1);

  /** Tails of this probability are too seldom met to repay a cell. */
  private static final double FAR_TAIL = 1e-7;

  /** This share of a cell past a step is on the next one, and too little to count as an error. */
  private static final double NUDGE = 1e-11;

  /** Has only final fields, so that a thread which sees it through a race sees all of it. */
  sealed interface Cell permits Quintic, Steps, Split, Exact {}

  /** Value k holds up to and including end k; the last has no end. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
  record Steps(double[] values, double[] ends) implements Cell {
    double at(double score) {
      int k = 0;
      for (double end : ends) {
        k += score > end ? 1 : 0;
      }
      return values[k];
    }
  }

  /** Equal parts of a cell that has a kink, a jump or a sharp bend, each built when first met. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
  record Split(double from, double width, @Nullable Cell[] parts) implements Cell {}

  enum Exact implements Cell {
    INSTANCE
  }

  private final Distribution scores;
  private final Distribution margin;
  private final int mostSteps;
  private final double centre;
  private final double scale;
  private final @Nullable Cell[] cells;

  /** A table for continuous scores, whose cells hold at most {@code mostSteps} steps or parts. */
  public ScoreTable(Distribution scores, Distribution margin, int mostSteps) {
    this.scores = scores;
    this.margin = margin;
    this.mostSteps = mostSteps;
    centre = Tails.quantile(scores, 0.5, false);
    scale = 2 / (Tails.quantile(scores, 0.25, true) - Tails.quantile(scores, 0.25, false));
    long reach =
        Math.max(
            indexOf(Tails.quantile(scores, FAR_TAIL, false)),
            indexOf(Tails.quantile(scores, FAR_TAIL, true)));
    cells = new Cell[(int) Math.min(reach + 1, MOST_CELLS)];
  }

  /** Even above the median and odd below it. */
  private long indexOf(double score) {
    double offset = score - centre;
    long band = (Double.doubleToRawLongBits(1 + Math.abs(offset) * scale) - ONE) >>> CELL_SHIFT;
    return band << 1 | Double.doubleToRawLongBits(offset) >>> 63;
  }

  /** The margin's value at a score. */
  public double at(double score) {
    long index = indexOf(score);
    Cell cell = index < cells.length ? cells[(int) index] : Exact.INSTANCE;
    return cell instanceof Quintic quintic ? quintic.at(score) : elsewhere(score, index, cell);
  }

  /** Replaces {@code count} scores, {@code stride} apart, by their values. */
  void apply(double[] values, int from, int stride, int count) {
    for (int i = 0; i < count; i++) {
      values[from + i * stride] = at(values[from + i * stride]);
    }
  }

  private double elsewhere(double score, long index, @Nullable Cell known) {
    Cell cell = known;
    if (cell == null) {
      cell = build((int) index);
      cells[(int) index] = cell;
    }
    if (cell instanceof Split split) {
      cell = partOf(split, score, isUpper(index));
    }
    if (cell instanceof Quintic quintic) {
      return quintic.at(score);
    }
    return cell instanceof Steps steps ? steps.at(score) : exact(score);
  }

  private static boolean isUpper(long index) {
    return (index & 1) == 0;
  }

  private Cell partOf(Split split, double score, boolean upper) {
    int k =
        Math.max(
            0, Math.min(split.parts().length - 1, (int) ((score - split.from()) / split.width())));
    Cell part = split.parts()[k];
    if (part == null) {
      part =
          smooth(split.from() + k * split.width(), split.from() + (k + 1) * split.width(), upper);
      split.parts()[k] = part;
    }
    return part;
  }

  private double exact(double score) {
    boolean upper = score > centre;
    return Tails.quantile(margin, Tails.probability(scores, score, upper), upper);
  }

  private Cell build(int index) {
    boolean upper = isUpper(index);
    double near = edge(index >> 1);
    double far = edge((index >> 1) + 1);
    double from = centre + (upper ? near : -far);
    double to = centre + (upper ? far : -near);
    if (margin.isDiscrete()) {
      return steps(from, to);
    }
    Cell whole = smooth(from, to, upper);
    int parts = Math.min(mostSteps, MOST_PARTS);
    return whole == Exact.INSTANCE ? new Split(from, (to - from) / parts, new Cell[parts]) : whole;
  }

  private Cell smooth(double from, double to, boolean upper) {
    Quintic quintic =
        Quintic.fit(from, to, this::exact, score -> Tails.probability(scores, score, upper));
    return quintic == null ? Exact.INSTANCE : quintic;
  }

  private double edge(long band) {
    return (Double.longBitsToDouble(ONE + (band << CELL_SHIFT)) - 1) / scale;
  }

  private Cell steps(double from, double to) {
    double[] values = new double[mostSteps + 1];
    double[] ends = new double[mostSteps];
    values[0] = exact(from);
    double last = exact(to);
    int count = 0;
    for (; values[count] < last; count++) {
      if (count == mostSteps) {
        return Exact.INSTANCE;
      }
      ends[count] = Tails.matching(margin, values[count], scores);
      values[count + 1] = exact(ends[count] + NUDGE * (to - from));
      if (!(values[count + 1] > values[count])) {
        return Exact.INSTANCE;
      }
    }
    return new Steps(Arrays.copyOf(values, count + 1), Arrays.copyOf(ends, count));
  }
}
