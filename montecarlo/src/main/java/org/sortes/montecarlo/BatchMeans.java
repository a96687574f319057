package org.sortes.montecarlo;

import java.util.Arrays;
import java.util.List;

/**
 * The mean of one long run whose values depend on those before them, such as the waits in a queue.
 * A {@link Tally} would give far too small an error for those. It takes constant memory, and
 * belongs to one thread.
 *
 * <p>The run is cut into 16 to 32 batches, which grow with it. Long batches have nearly independent
 * means, and the interval is Student's for those. Leave out the start of the run if the system has
 * yet to settle there.
 *
 * @since 0.2.0
 */
public final class BatchMeans {
  /** Each batch is kept as this many parts, whose correlation shows whether it is long enough. */
  private static final int PARTS = 8;

  private static final int LEAST_BATCHES = 16;

  /** If neighbouring parts are correlated by this much, neighbouring batches are by about 0.15. */
  private static final double MOST_CORRELATION = 0.6;

  private final double[] parts = new double[2 * LEAST_BATCHES * PARTS];
  private final Tally all = Tally.of();
  private Tally open = Tally.of();
  private long partLength = 1;
  private int filled;

  private BatchMeans() {}

  /**
   * Starts a run.
   *
   * @param values its first values in order, or none
   * @return the run so far
   */
  public static BatchMeans of(double... values) {
    BatchMeans run = new BatchMeans();
    Arrays.stream(values).forEach(run::add);
    return run;
  }

  /**
   * Counts the next value.
   *
   * @param value a finite number
   * @return this run
   */
  public BatchMeans add(double value) {
    if (open.add(value).count() == partLength) {
      parts[filled++] = open.mean();
      all.add(open);
      open = Tally.of();
    }
    if (filled == parts.length) {
      filled /= 2;
      partLength *= 2;
      for (int i = 0; i < filled; i++) {
        parts[i] = 0.5 * parts[2 * i] + 0.5 * parts[2 * i + 1];
      }
    }
    return this;
  }

  /** {@return the number of values} */
  public long count() {
    return all.count() + open.count();
  }

  /** {@return the mean of all the values} It needs one value. */
  public double mean() {
    return Tally.of().add(all).add(open).mean();
  }

  /** {@return the standard error of the mean} It needs 128 values. */
  public double standardError() {
    return batches().sd() * Math.sqrt((double) (PARTS * partLength) / (double) count());
  }

  /**
   * The mean with its interval. It needs 128 values.
   *
   * @param confidence such as 0.95
   * @return the estimate
   */
  public ErrorBar errorBar(double confidence) {
    return ErrorBar.student(
        mean(),
        standardError(),
        (double) (batches().count() - 1),
        ErrorBar.checkedConfidence(confidence));
  }

  /**
   * {@return a sentence if the run is too short for its interval to be trusted} It needs 128
   * values.
   */
  public List<String> warnings() {
    requireBatches();
    // Von Neumann's ratio: half the mean square of a step is the variance times one less the
    // correlation.
    double sd = Tally.of(Arrays.copyOf(parts, filled)).sd();
    double steps = 0;
    for (int i = 1; i < filled; i++) {
      double step = (parts[i] - parts[i - 1]) / sd;
      steps += step * step;
    }
    return sd > 0 && steps / (2 * (filled - 1)) < 1 - MOST_CORRELATION
        ? List.of(
            "the batches still depend on each other, so the interval is too narrow; make the run several times as long")
        : List.of();
  }

  private Tally batches() {
    requireBatches();
    Tally batches = Tally.of();
    for (int end = PARTS; end <= filled; end += PARTS) {
      batches.add(Tally.of(Arrays.copyOfRange(parts, end - PARTS, end)).mean());
    }
    return batches;
  }

  private void requireBatches() {
    if (filled < LEAST_BATCHES * PARTS) {
      throw new IllegalStateException(
          "batch means need "
              + LEAST_BATCHES * PARTS
              + " or more values, but the run has "
              + count());
    }
  }
}
