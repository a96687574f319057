package org.sortes.gof.empirical;

import java.util.List;
import java.util.Optional;
import org.sortes.distributions.estimation.Estimate;
import org.sortes.distributions.estimation.Estimator;
import org.sortes.distributions.estimation.Observations;
import org.sortes.distributions.estimation.ObservationsBuilder;

/**
 * How a smoothed empirical distribution ends above. The lower end is that of the mirrored bins.
 *
 * <p>The excesses over a high threshold are nearly generalised Pareto for almost any distribution
 * (Pickands 1975), so that is fitted to the top sqrt n values. It is exponential unless they show
 * otherwise, and geometric for counts.
 *
 * @param bins how many of the top bins it replaces; none if the distribution just ends
 * @param threshold where it starts, or where the distribution ends
 * @param scale the scale of the excesses
 * @param shape their shape, which is 0 for an exponential
 */
record Tail(int bins, double threshold, double scale, double shape) {
  /** A tail thins out, so a greatest value that was seen this often is an end. */
  private static final int PILED = 8;

  private static final int LEAST_BINS = 3;
  private static final int LEAST_FOR_SHAPE = 10;

  /** The mean stays finite, however wild the greatest value. */
  private static final double MAX_SHAPE = 0.9;

  private static Tail none(double end) {
    return new Tail(0, end, 0, 0);
  }

  /**
   * Finds the tail.
   *
   * @param all at least one bin, in ascending order
   * @param n the number of observations
   * @param bound what no value can exceed, or infinity
   */
  static Tail of(List<Bin> all, double n, double bound, boolean counts) {
    Bin last = all.get(all.size() - 1);
    if (last.high() == Double.POSITIVE_INFINITY) {
      return censored(all, n);
    }
    // A geometric cannot follow a heavy tail, so of counts it takes as little as it can.
    List<Bin> top = top(all, counts ? 0 : 1 / Math.sqrt(n), (all.size() - 1) / 3);
    if (last.seen() >= PILED || last.high() >= bound) {
      return none(last.high());
    }
    if (top.isEmpty()) {
      return none(Math.min(bound, beyond(all, counts)));
    }
    double below = all.get(all.size() - top.size() - 1).high();
    double threshold = counts ? below : below / 2 + top.get(0).low() / 2;
    if (bound - last.high() <= last.high() - threshold) {
      return none(bound);
    }
    double mean = exposure(top, threshold) / Bin.mass(top);
    Tail exponential = new Tail(top.size(), threshold, mean, 0);
    return !(mean > 0)
        ? none(last.high())
        : counts || top.size() < LEAST_FOR_SHAPE
            ? exponential
            : exponential.shaped(top, n).orElseGet(() -> none(beyond(top, false)));
  }

  /** Beyond the last limit of censoring, the hazard stays what it was over the last events. */
  private static Tail censored(List<Bin> all, double n) {
    Bin open = all.get(all.size() - 1);
    List<Bin> events = all.stream().filter(Bin::isFinite).toList();
    List<Bin> top = top(events, 1 / Math.sqrt(n), events.size());
    if (top.isEmpty()) {
      return new Tail(1, open.low(), Math.max(1, Math.abs(open.low())), 0);
    }
    double start = top.get(0).low();
    double scale = (exposure(top, start) + open.mass() * (open.low() - start)) / Bin.mass(top);
    return new Tail(1, open.low(), scale > 0 ? scale : Math.max(1, Math.abs(open.low())), 0);
  }

  /** The fewest bins from the top that have this mass, within the limits on their number. */
  private static List<Bin> top(List<Bin> all, double mass, int most) {
    int count = 0;
    for (double sum = 0; count < most && (sum < mass || count < LEAST_BINS); ) {
      sum += all.get(all.size() - ++count).mass();
    }
    return all.subList(all.size() - count, all.size());
  }

  private static double exposure(List<Bin> top, double threshold) {
    return top.stream().mapToDouble(bin -> bin.mass() * (bin.middle() - threshold)).sum();
  }

  /** One mean spacing past the greatest value, which is the unbiased end of a uniform. */
  private static double beyond(List<Bin> bins, boolean counts) {
    List<Bin> finite = bins.stream().filter(Bin::isFinite).toList();
    double end = bins.get(bins.size() - 1).high();
    return counts || finite.size() < 2
        ? end
        : Math.max(
            end,
            finite.get(finite.size() - 1).middle()
                + (finite.get(finite.size() - 1).middle() - finite.get(0).middle())
                    / Math.max(finite.size() - 1, finite.stream().mapToLong(Bin::seen).sum() - 1));
  }

  /** This with a shape, if that lowers the AIC; nothing if the values end too abruptly for one. */
  private Optional<Tail> shaped(List<Bin> top, double n) {
    ObservationsBuilder rows = Observations.builder();
    for (Bin bin : top) {
      double excess = (bin.middle() - threshold) / scale;
      rows.add(excess, excess, Math.max(1, Math.round(bin.mass() * n)));
    }
    Observations excesses = rows.build();
    double greatest = excesses.value(excesses.rows() - 1);
    Estimate fit;
    try {
      fit = Estimator.of(SmoothedEmpirical.spec("gpd").with("location", 0)).fit(excesses);
    } catch (IllegalArgumentException noMaximum) {
      // The greatest of some uniform excesses is about twice their mean.
      return greatest < 3 ? Optional.empty() : Optional.of(this);
    }
    // With its mean as the unit, the exponential has a log-likelihood of -1 for each value.
    if (fit.logLikelihood() + (double) excesses.size() <= 1) {
      return Optional.of(this);
    }
    double found = Math.min(MAX_SHAPE, fit.parameters().getOrDefault("shape", 0.0));
    // A negative shape ends the tail, which should be a little past the greatest value.
    double least = -found * greatest * (1 + 1.0 / top.size());
    double unit = Math.max(least, fit.parameters().getOrDefault("scale", 1.0));
    return Optional.of(new Tail(bins, threshold, scale * unit, found));
  }

  /** The greatest excess, which is infinite unless the shape is negative. */
  double reach() {
    return shape < 0 ? -scale / shape : Double.POSITIVE_INFINITY;
  }
}
