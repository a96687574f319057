package org.sortes.montecarlo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.Text;
import org.sortes.distributions.estimation.Interval;

/**
 * The runs so far, and the intervals that follow from them. Under a design the runs of one point
 * set depend on each other, so every interval is from the differences between independent sets.
 */
final class Evidence {
  /** An answer keeps this many results, for a histogram. */
  private static final int KEPT = 1 << 16;

  /** With fewer results than this of a set in a tail, the sets cannot show the error there. */
  private static final int LEAST_IN_TAIL = 5;

  /**
   * Cochran's rule: Student's interval needs this many runs for each unit of the squared skewness.
   */
  private static final int COCHRAN = 25;

  private final Question question;
  private final int controls;
  private final Results all;
  private final List<Results> sets = new ArrayList<>();
  private final TailWeight tails = new TailWeight();
  private final DoubleStream.Builder kept = DoubleStream.builder();

  /** For so many point sets; none for independent runs. */
  Evidence(Question question, int controls, int sets) {
    this.question = question;
    this.controls = controls;
    all = new Results(question, controls);
    for (int i = 0; i < sets; i++) {
      this.sets.add(new Results(question, controls));
    }
  }

  long count() {
    return all.tally.count();
  }

  void add(int set, Model.Block block) {
    Arrays.stream(
            block.results, 0, (int) Math.max(0, Math.min(block.results.length, KEPT - count())))
        .forEach(kept);
    all.add(block);
    tails.add(block.results);
    if (!sets.isEmpty()) {
      sets.get(set).add(block);
    }
  }

  private Tally overSets(ToDoubleFunction<Results> statistic) {
    return Tally.of(sets.stream().mapToDouble(statistic).toArray());
  }

  private ControlVariates.Corrected meanAndError() {
    if (controls > 0 && !isConstant()) {
      // The regression multiplies deviations as they are.
      Require.within("with controls, the sd of the results", all.tally.sd(), 1e-140, 1e140);
    }
    if (sets.isEmpty() && controls > 0) {
      return all.regression.correct(all.regression);
    }
    Tally values =
        sets.isEmpty()
            ? all.tally
            : overSets(
                set ->
                    controls > 0
                        ? all.regression.correct(set.regression).mean()
                        : set.tally.mean());
    return new ControlVariates.Corrected(
        values.mean(), values.standardError(), (double) (values.count() - 1));
  }

  private boolean isProbability() {
    return all.ones >= 0 && controls == 0;
  }

  private ErrorBar mean() {
    if (isProbability()) {
      return probability(results -> results.ones);
    }
    ControlVariates.Corrected mean = meanAndError();
    return ErrorBar.student(mean.mean(), mean.standardError(), mean.df(), question.confidence());
  }

  private ErrorBar probability(ToLongFunction<Results> hits) {
    long total = hits.applyAsLong(all);
    if (sets.isEmpty() || Math.min(total, count() - total) < (long) LEAST_IN_TAIL * sets.size()) {
      return ErrorBar.binomial(total, count(), question.confidence());
    }
    // Counts that happen to agree in all the sets still leave a doubt of about one run in all.
    Tally shares = overSets(set -> (double) hits.applyAsLong(set) / (double) set.tally.count());
    double error = StrictMath.hypot(shares.standardError(), Math.sqrt(2) / (double) count());
    ErrorBar bar = ErrorBar.student(shares.mean(), error, sets.size() - 1, question.confidence());
    return new ErrorBar(
        bar.value(),
        new Interval(Math.max(0, bar.interval().low()), Math.min(1, bar.interval().high())));
  }

  /**
   * Under a design this is sectioning (Nakayama 2014): the sets' quantiles scatter about that of
   * all the runs. It needs a density there. Where results are tied, the sets' quantiles differ by
   * whole steps, and a fraction of a step would miss the next value.
   */
  private ErrorBar quantile(int index) {
    double p = question.quantiles().get(index);
    OrderStatistics pooled = all.quantiles.get(index);
    if (sets.isEmpty()
        || Math.min(p, 1 - p) * (double) count() < LEAST_IN_TAIL * sets.size()
        || pooled.isTied()) {
      return pooled.errorBar(question.confidence());
    }
    double value = pooled.quantile();
    Tally gaps = overSets(set -> set.quantiles.get(index).quantile() - value);
    double error = StrictMath.hypot(gaps.standardError(), gaps.mean() / Math.sqrt(sets.size() - 1));
    return ErrorBar.student(value, error, sets.size() - 1, question.confidence());
  }

  private List<ErrorBar> quantiles() {
    return IntStream.range(0, question.quantiles().size()).mapToObj(this::quantile).toList();
  }

  /** The greatest error of the mean and the quantiles, over the error allowed. */
  double excess(Precision precision) {
    return Math.max(
        precision.excess(mean()),
        quantiles().stream().mapToDouble(precision::excess).max().orElse(0));
  }

  boolean isConstant() {
    return all.tally.min() == all.tally.max();
  }

  boolean isTooSkewed() {
    return !isProbability() && runsForSkewness() > (double) count();
  }

  private double runsForSkewness() {
    return COCHRAN * all.tally.skewness() * all.tally.skewness();
  }

  /** The answer, which ends the evidence. */
  Answer answer(List<String> earlier, boolean finished) {
    List<String> warnings = new ArrayList<>(earlier);
    double weight = tails.estimate();
    if (isConstant()) {
      warnings.add(
          "every run gave the same result, so the intervals say nothing of outcomes that are rarer than about 3 in "
              + count());
    } else if (weight > 0.5) {
      warnings.add(
          "the results have so heavy a tail that their "
              + (weight > 1 ? "mean" : "variance")
              + " may be infinite, so the interval of the mean cannot be trusted; those of quantiles can");
    } else if (isTooSkewed()) {
      warnings.add(
          "a few runs decide the mean, so its interval cannot be trusted; make at least "
              + (long) Math.ceil(runsForSkewness())
              + " runs");
    }
    List<ErrorBar> quantiles = quantiles();
    for (int i = 0; i < quantiles.size(); i++) {
      if (Double.isInfinite(quantiles.get(i).halfWidth())) {
        warnings.add(
            "there are too few runs to bound the quantile at "
                + Text.of(question.quantiles().get(i))
                + " on both sides");
      }
    }
    List<ErrorBar> probabilities =
        IntStream.range(0, question.thresholds().size())
            .mapToObj(i -> probability(results -> results.exceedances[i]))
            .toList();
    return new Answer(
        question,
        all.tally,
        mean(),
        meanAndError().standardError(),
        quantiles,
        probabilities,
        kept.build().toArray(),
        warnings,
        finished);
  }
}
