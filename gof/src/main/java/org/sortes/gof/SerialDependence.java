package org.sortes.gof;

import java.util.Optional;
import java.util.stream.IntStream;
import org.sortes.distributions.ChiSquared;
import org.sortes.distributions.estimation.Observations;
import org.sortes.gof.empirical.Ranks;

/**
 * Looks for dependence between neighbouring values, by the autocorrelations of their ranks. Ranks
 * keep the test's level for any distribution, however heavy its tails.
 */
final class SerialDependence {
  private static final int LEAST_SIZE = 10;
  private static final int MAX_LAG = 10;

  /** Of each of the two tests, so that about 1 in 100 independent samples gets a warning. */
  private static final double LEVEL = 0.005;

  /** Of longer data, so many blocks of neighbours are looked at, spread over the whole. */
  private static final int BLOCKS = 100;

  private static final int BLOCK_SIZE = 1000;

  private SerialDependence() {}

  /** A table of counts has no order, and censored lifetimes are usually listed by their length. */
  static Optional<String> warning(Observations data, double[] sorted) {
    if (data.rows() < LEAST_SIZE || data.rows() < data.size() || data.isCensored()) {
      return Optional.empty();
    }
    double[] ranks = centredRanks(data, sorted);
    int n = ranks.length;
    int lags = Math.max(1, Math.min(MAX_LAG, n / 20));
    double variance = product(ranks, 0);
    if (variance == 0) {
      return Optional.empty();
    }
    // Ljung and Box's sum, with each correlation centred on its mean under independence.
    double first = 0;
    double sum = 0;
    int strongestLag = 1;
    double strongest = 0;
    for (int lag = 1; lag <= lags; lag++) {
      double r = product(ranks, lag) / variance;
      double centred = r + (n - lag) / (n * (n - 1.0));
      sum += n * (n + 2.0) * centred * centred / (n - lag);
      first = lag == 1 ? sum : first;
      if (Math.abs(r) > Math.abs(strongest)) {
        strongest = r;
        strongestLag = lag;
      }
    }
    if (ChiSquared.of(1).survival(first) > LEVEL && ChiSquared.of(lags).survival(sum) > LEVEL) {
      return Optional.empty();
    }
    if (IntStream.range(1, data.rows()).allMatch(i -> data.value(i - 1) <= data.value(i))
        || IntStream.range(1, data.rows()).allMatch(i -> data.value(i - 1) >= data.value(i))) {
      return Optional.of(
          "the values are in sorted order: unless they were sorted afterwards, they are serially"
              + " dependent, and the p-values do not hold");
    }
    return Optional.of(
        "the values are serially dependent (rank autocorrelation "
            + Conclusion.brief(strongest)
            + " at lag "
            + strongestLag
            + "): the p-values assume independence, and independent draws will not imitate them");
  }

  private static double[] centredRanks(Observations data, double[] sorted) {
    double[] ranks = new double[Math.min(data.rows(), BLOCKS * BLOCK_SIZE)];
    int gap = (data.rows() - ranks.length) / BLOCKS;
    double sum = 0;
    for (int i = 0; i < ranks.length; i++) {
      double x = data.value(i + gap * (i / BLOCK_SIZE));
      ranks[i] = (double) Ranks.below(sorted, x) + Ranks.atMost(sorted, x);
      sum += ranks[i];
    }
    for (int i = 0; i < ranks.length; i++) {
      ranks[i] -= sum / ranks.length;
    }
    return ranks;
  }

  private static double product(double[] x, int lag) {
    double sum = 0;
    for (int i = lag; i < x.length; i++) {
      sum += x[i] * x[i - lag];
    }
    return sum;
  }
}
