package org.sortes.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.sortes.api.Distribution;
import org.sortes.distributions.estimation.Observations;
import org.sortes.gof.Candidate;
import org.sortes.gof.Ranking;

/**
 * Where each feature of the charts falls 19 times in 20 if the fit is right. Fitting draws a
 * distribution towards its data, so the bands for given parameters would be far too wide. These
 * come from resamples that are rounded, censored and refitted as the data were.
 */
final class ChanceBands {
  /** With this many, the 5th from each end bounds 95% exactly. */
  static final int RESAMPLES = 199;

  private static final double TAIL = 0.025;

  /** A band is left out where fewer resamples than this share have the feature. */
  private static final double QUORUM = 0.75;

  /** Up to this rank from an end, an order statistic behaves alike in samples of any size. */
  private static final double EXTREME_RANK = 10;

  /** The ends of a band. They are NaN if there is none. */
  record Range(double low, double high) {}

  /** What one resample shows. */
  private static final class Features {
    final Uniformity uniformity;
    final double[] strays;

    Features(Observations resample, Distribution refit, int bins, double[] heights) {
      uniformity = new Uniformity(resample, refit, bins);
      EmpiricalView view = new EmpiricalView(resample);
      strays =
          Arrays.stream(heights)
              .map(
                  p ->
                      view.dotAt(p)
                          .map(dot -> logit(view.height(refit, dot)) - logit(dot.p()))
                          .orElse(Double.NaN))
              .toArray();
    }
  }

  private final List<Features> resamples;
  private final double tested;
  private final double[] heights;
  private final double[] standIns;
  private final double drawn;

  /**
   * Resamples a fit.
   *
   * @param heights the probabilities at which the Q-Q plot needs its band
   * @param drawn how many observations that plot shows, which may be more than a resample has
   */
  ChanceBands(Ranking ranking, Candidate fit, int bins, double[] heights, long drawn) {
    tested = ranking.testedSize();
    this.heights = heights;
    this.drawn = (double) drawn;
    double[] at = Arrays.stream(heights).map(this::standIn).toArray();
    standIns = at;
    resamples = resample(ranking, fit, bins, at);
  }

  private static List<Features> resample(Ranking ranking, Candidate fit, int bins, double[] at) {
    try {
      return ranking.resample(fit, RESAMPLES, (data, refit) -> new Features(data, refit, bins, at));
    } catch (IllegalArgumentException cannotBeResampled) {
      return List.of();
    }
  }

  /** The height in a resample that behaves as p does among the observations drawn. */
  private double standIn(double p) {
    double tail = Math.min(p, 1 - p);
    double moved = Math.max(tail, Math.min(tail * drawn, EXTREME_RANK) / tested);
    return drawn <= tested || moved > 0.5 ? p : p < 0.5 ? moved : 1 - moved;
  }

  boolean exist() {
    return resamples.size() >= QUORUM * RESAMPLES;
  }

  /** The band of a component, from 0. It hardly depends on the size of the sample. */
  Range component(int j) {
    return range(features -> features.uniformity.components[j]);
  }

  /** The band of a bar in the histogram of F(x) for n observations. */
  Range bar(int bin, long n) {
    double shrink = Math.sqrt(tested / (double) n);
    return range(features -> 1 + shrink * (features.uniformity.heights[bin] - 1));
  }

  /**
   * The band of the fit's F at the observation whose empirical height is the i-th of those given.
   */
  Range probability(int i) {
    double p = heights[i];
    double q = standIns[i];
    double shrink = Math.sqrt(tested * q * (1 - q) / (drawn * p * (1 - p)));
    return range(features -> 1 / (1 + Math.exp(-logit(p) - shrink * features.strays[i])));
  }

  private Range range(ToDoubleFunction<Features> feature) {
    double[] sorted =
        resamples.stream().mapToDouble(feature).filter(x -> !Double.isNaN(x)).sorted().toArray();
    if (sorted.length < QUORUM * RESAMPLES) {
      return new Range(Double.NaN, Double.NaN);
    }
    int rank = (int) Math.round(TAIL * (sorted.length + 1));
    return new Range(sorted[rank - 1], sorted[sorted.length - rank]);
  }

  static double logit(double p) {
    return Math.log(p / (1 - p));
  }
}
