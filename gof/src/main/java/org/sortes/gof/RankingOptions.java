package org.sortes.gof;

import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.sortes.api.FitTest;
import org.sortes.api.Parallel;
import org.sortes.distributions.estimation.Estimator;

/** The settings of a {@link Ranker}, which never changes them once it holds them. */
final class RankingOptions {
  List<Estimator> families = List.of();
  List<FitTest> tests = List.of();
  @Nullable Boolean counts;
  @Nullable Double rounding;
  @Nullable Integer resamples;
  double level = 0.05;
  long seed;
  int testSize = 5000;
  Parallel parallel = Parallel.common();
  BiConsumer<Integer, Integer> progress = (done, total) -> {};

  RankingOptions copy() {
    RankingOptions copy = new RankingOptions();
    copy.families = families;
    copy.tests = tests;
    copy.counts = counts;
    copy.rounding = rounding;
    copy.resamples = resamples;
    copy.level = level;
    copy.seed = seed;
    copy.testSize = testSize;
    copy.parallel = parallel;
    copy.progress = progress;
    return copy;
  }
}
