package org.sortes.montecarlo;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.sortes.api.internal.Text;

/**
 * What the runs of a {@link MonteCarlo} model show. It is immutable. Read {@link #warnings()}
 * before you trust an interval.
 *
 * @since 0.2.0
 */
public final class Answer {
  private final Question question;
  private final Tally tally;
  private final ErrorBar mean;
  private final double standardError;
  private final List<ErrorBar> quantiles;
  private final List<ErrorBar> probabilities;
  private final double[] firstResults;
  private final List<String> warnings;
  private final boolean finished;

  Answer(
      Question question,
      Tally tally,
      ErrorBar mean,
      double standardError,
      List<ErrorBar> quantiles,
      List<ErrorBar> probabilities,
      double[] firstResults,
      List<String> warnings,
      boolean finished) {
    this.question = question;
    this.tally = tally;
    this.mean = mean;
    this.standardError = standardError;
    this.quantiles = quantiles;
    this.probabilities = probabilities;
    this.firstResults = firstResults;
    this.warnings = List.copyOf(warnings);
    this.finished = finished;
  }

  /** {@return the number of runs} */
  public long count() {
    return tally.count();
  }

  /** {@return the mean result} If every result is 0 or 1, it has the interval of a probability. */
  public ErrorBar mean() {
    return mean;
  }

  /** {@return the standard error of the mean} */
  public double standardError() {
    return standardError;
  }

  /** {@return the standard deviation of one run's result} */
  public double sd() {
    return tally.sd();
  }

  /** {@return the confidence of every interval} */
  public double confidence() {
    return question.confidence();
  }

  /**
   * A quantile of the result.
   *
   * @param p a probability that was given to {@link MonteCarlo#withQuantiles}
   * @return the least result that the share p of the runs do not exceed, with its interval
   */
  public ErrorBar quantile(double p) {
    return find(quantiles(), p, "withQuantiles");
  }

  /**
   * The probability that the result is above a threshold.
   *
   * @param threshold one that was given to {@link MonteCarlo#withThresholds}
   * @return the share of such runs, with its interval
   */
  public ErrorBar probabilityAbove(double threshold) {
    return find(probabilitiesAbove(), threshold, "withThresholds");
  }

  /** {@return each {@link #quantile} by its probability, in the order asked for} */
  public Map<Double, ErrorBar> quantiles() {
    return paired(question.quantiles(), quantiles);
  }

  /** {@return each {@link #probabilityAbove} by its threshold, in the order asked for} */
  public Map<Double, ErrorBar> probabilitiesAbove() {
    return paired(question.thresholds(), probabilities);
  }

  /** {@return a copy of the results of the first 65,536 runs, for a histogram} */
  public double[] firstResults() {
    return firstResults.clone();
  }

  /** {@return false if the cap on the runs came before the precision that was asked for} */
  public boolean reachedPrecision() {
    return finished;
  }

  /** {@return a sentence for each reason to doubt the answer} */
  public List<String> warnings() {
    return warnings;
  }

  private static Map<Double, ErrorBar> paired(List<Double> keys, List<ErrorBar> values) {
    Map<Double, ErrorBar> map = new LinkedHashMap<>();
    for (int i = 0; i < keys.size(); i++) {
      map.put(keys.get(i), values.get(i));
    }
    return map;
  }

  private static ErrorBar find(Map<Double, ErrorBar> estimates, double key, String method) {
    ErrorBar found = estimates.get(key + 0.0);
    if (found == null) {
      throw new IllegalArgumentException(
          "the runs are not kept, so ask for " + Text.of(key) + " beforehand, with " + method);
    }
    return found;
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner("\n").add("mean " + mean + " from " + count() + " runs");
    quantiles().forEach((p, value) -> text.add("quantile at " + Text.of(p) + ": " + value));
    probabilitiesAbove()
        .forEach((x, value) -> text.add("probability above " + Text.of(x) + ": " + value));
    warnings.forEach(warning -> text.add("warning: " + warning));
    return text.toString();
  }
}
