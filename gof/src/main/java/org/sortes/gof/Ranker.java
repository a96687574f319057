package org.sortes.gof;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.sortes.api.FitTest;
import org.sortes.api.Parallel;
import org.sortes.api.internal.Require;
import org.sortes.distributions.estimation.Estimator;
import org.sortes.distributions.estimation.Observations;

/**
 * The options of a {@link Ranking}. It is immutable and thread-safe: each {@code with} method
 * returns a new instance. The results depend on the seed and not on the threads.
 *
 * <pre>{@code
 * Ranking ranking = Ranker.standard().withFamilies("gamma", "weibull").withSeed(42).rank(values);
 * }</pre>
 */
public final class Ranker {
  private final RankingOptions options;

  private Ranker(RankingOptions options) {
    this.options = options;
  }

  /** {@return the ranker with every option at its default} */
  public static Ranker standard() {
    return new Ranker(new RankingOptions());
  }

  private Ranker with(Consumer<RankingOptions> change) {
    RankingOptions changed = options.copy();
    change.accept(changed);
    return new Ranker(changed);
  }

  /**
   * Chooses the families. With none, they are those that ask to be tried on such data, and there is
   * a second round if need be.
   *
   * @param specs such as {@code gamma} or {@code pareto(scale=1)}; what is left out is estimated
   * @return a new ranker
   */
  public Ranker withFamilies(String... specs) {
    return withFamilies(Arrays.stream(specs).map(Estimator::of).toList());
  }

  /**
   * Chooses the families by their estimators.
   *
   * @param families one for each family, which need not be installed
   * @return a new ranker
   */
  public Ranker withFamilies(List<Estimator> families) {
    return with(o -> o.families = List.copyOf(families));
  }

  /**
   * Chooses the tests, the first of which decides. With none, they are {@code ad}, {@code ks} and
   * {@code smooth} for measurements, and {@code chi-square} and {@code ks} for counts.
   *
   * @param specs the tests
   * @return a new ranker
   */
  public Ranker withTests(String... specs) {
    return withTests(Arrays.stream(specs).map(FitTest::of).toList());
  }

  /**
   * Chooses the tests, which may be the caller's own.
   *
   * @param tests the tests, the first of which decides
   * @return a new ranker
   */
  public Ranker withTests(List<? extends FitTest> tests) {
    return with(o -> o.tests = List.copyOf(tests));
  }

  /**
   * Says whether the data are counts, for discrete families, or measurements, for continuous ones.
   * Unless it is said, small whole numbers are counts, and widely spread ones are measurements.
   *
   * @param counts true for counts
   * @return a new ranker
   */
  public Ranker withCounts(boolean counts) {
    return with(o -> o.counts = counts);
  }

  /**
   * States that the data are measurements with a given rounding, which the resamples then share.
   * Unless it is stated, it is detected in whole numbers, and in decimals that have ties.
   *
   * @param step the distance between the values that could be recorded, or 0 for no rounding
   * @return a new ranker
   */
  public Ranker withRounding(double step) {
    Require.nonNegative("rounding", step);
    return with(o -> o.rounding = step);
  }

  /**
   * Sets the p-value at or below which a family is rejected.
   *
   * @param level in (0, 1); 0.05 unless set
   * @return a new ranker
   */
  public Ranker withLevel(double level) {
    if (!(level > 0 && level < 1)) {
      throw Require.outside("level", level, "in (0, 1)");
    }
    return with(o -> o.level = level);
  }

  /**
   * Sets the seed of the resamples, and of the part of large data that is tested.
   *
   * @param seed any number; 0 unless set
   * @return a new ranker
   */
  public Ranker withSeed(long seed) {
    return with(o -> o.seed = seed);
  }

  /**
   * Sets the number of resamples for each family. Unless it is set, there are 999 for up to 1,000
   * values and fewer for more, but at least 199; in the second round, and for censored data, each
   * bootstrap then stops as soon as its verdict is clear.
   *
   * @param count from 1 to 100,000,000
   * @return a new ranker
   */
  public Ranker withResamples(int count) {
    Require.whole("resamples", count, 1, GoodnessOfFit.MAX_RESAMPLES);
    return with(o -> o.resamples = count);
  }

  /**
   * Sets the most values that the tests use. If there are more, they use a random subset of this
   * size: the p-values stay valid, but a departure too small to show in that part is missed.
   *
   * @param size at least 10; 5,000 unless set
   * @return a new ranker
   */
  public Ranker withTestSize(int size) {
    Require.whole("the test size", size, 10, Integer.MAX_VALUE);
    return with(o -> o.testSize = size);
  }

  /**
   * Sets the threads.
   *
   * @param parallel {@link Parallel#common()} unless set
   * @return a new ranker
   */
  public Ranker withParallel(Parallel parallel) {
    Objects.requireNonNull(parallel, "parallel");
    return with(o -> o.parallel = parallel);
  }

  /**
   * Reports progress.
   *
   * @param progress gets the units of work done and their total, on the calling thread
   * @return a new ranker
   */
  public Ranker withProgress(BiConsumer<Integer, Integer> progress) {
    Objects.requireNonNull(progress, "progress");
    return with(o -> o.progress = progress);
  }

  /**
   * Fits, tests and ranks.
   *
   * @param data finite observations, in the order in which they were made; they are not changed
   * @return the ranking
   * @throws IllegalArgumentException if no family can be fitted at all
   */
  public Ranking rank(double[] data) {
    Require.whole("the number of values", data.length, 2, Integer.MAX_VALUE);
    return rank(Observations.of(data));
  }

  /**
   * Fits, tests and ranks observations that may be censored, or have counts.
   *
   * @param data observations of any kinds. Their rounding counts, unless one was stated here
   * @return the ranking
   * @throws IllegalArgumentException if no family can be fitted at all
   * @since 0.2.0
   */
  public Ranking rank(Observations data) {
    return new ModelSelection(data, options).run();
  }
}
