package org.sortes.gof.pvalue;

import java.util.Arrays;
import java.util.Optional;

/**
 * The event that N(t), the number of uniform points up to t, lies strictly between {@code slope * t
 * - below} and {@code slope * t + above} at each of some given times.
 *
 * <p>The points are a Poisson process given its total, so the distribution of N is carried from
 * each time to the next by one convolution. What leaves the band is added up as it leaves, and a
 * tiny chance of leaving therefore keeps its relative accuracy.
 */
record BoundaryCrossing(int points, double slope, double below, double above) {
  /** The most multiplications spent on one answer. */
  private static final double MAX_WORK = 2e8;

  /** The chances of staying in the band and of leaving it. */
  record Odds(double stay, double leave) {}

  /** Probabilities of the consecutive counts from {@code first} on. */
  private static final class Counts {
    final int first;
    final double[] chances;

    Counts(int first, double[] chances) {
      this.first = first;
      this.chances = chances;
    }

    int last() {
      return first + chances.length - 1;
    }

    Counts within(int least, int most, double negligible) {
      int from = Math.max(least, first);
      int to = Math.min(most, last());
      while (from <= to && chances[from - first] < negligible) {
        from++;
      }
      while (from <= to && chances[to - first] < negligible) {
        to--;
      }
      return from > to
          ? new Counts(0, new double[0])
          : new Counts(from, Arrays.copyOfRange(chances, from - first, to - first + 1));
    }
  }

  /** The odds when the band holds at all times: it is enough to look where an edge is whole. */
  Odds always() {
    double[] times = new double[2 * points];
    for (int i = 0; i < points; i++) {
      times[2 * i] = (i + 1 - above) / slope;
      times[2 * i + 1] = (i + below) / slope;
    }
    Arrays.sort(times);
    return at(times, 1e-22).orElseThrow();
  }

  /**
   * The odds for ascending times, of which those outside (0, 1) are ignored. Counts less likely
   * than {@code negligible} are dropped. There is no answer if it would take too long.
   */
  Optional<Odds> at(double[] times, double negligible) {
    // An edge that is whole but for rounding must count as whole.
    double slack = 1e-12 * slope;
    Counts counts = new Counts(0, new double[] {1});
    double now = 0;
    double leave = 0;
    double work = 0;
    for (double t : times) {
      if (t <= now || t >= 1 || counts.chances.length == 0) {
        continue;
      }
      Counts arrivals = poisson(points * (t - now), negligible);
      work += (double) arrivals.chances.length * (counts.chances.length + 16);
      if (work > MAX_WORK) {
        return Optional.empty();
      }
      counts = convolve(counts, arrivals);
      int most = (int) Math.min(points, Math.ceil(slope * t + above - slack) - 1);
      int least = (int) Math.max(0, Math.floor(slope * t - below + slack) + 1);
      leave += rising(counts, most + 1, t) + falling(counts, Math.min(least - 1, most), t);
      counts = counts.within(least, most, negligible);
      now = t;
    }
    int middle = (int) (points * now);
    double stay = rising(counts, middle + 1, now) + falling(counts, middle, now);
    double total = SaddlePoint.poisson(points, points);
    return Optional.of(new Odds(stay / total, leave / total));
  }

  /** The chance of a count of {@code from} or more at t, and of the right total at 1. */
  private double rising(Counts counts, int from, double t) {
    int start = Math.max(from, counts.first);
    int end = Math.min(points, counts.last());
    double mean = points * (1 - t);
    double rest = start <= end ? SaddlePoint.poisson(points - start, mean) : 0;
    double sum = 0;
    for (int c = start; c <= end; c++) {
      sum += counts.chances[c - counts.first] * rest;
      rest *= (points - c) / mean;
    }
    return sum;
  }

  /** The same for a count of {@code from} or less. */
  private double falling(Counts counts, int from, double t) {
    int start = Math.min(from, counts.last());
    double mean = points * (1 - t);
    double rest = start >= counts.first ? SaddlePoint.poisson(points - start, mean) : 0;
    double sum = 0;
    for (int c = start; c >= counts.first; c--) {
      sum += counts.chances[c - counts.first] * rest;
      rest *= mean / (points - c + 1);
    }
    return sum;
  }

  private static Counts poisson(double mean, double negligible) {
    int mode = (int) mean;
    // Bernstein's inequality puts every count that matters within this reach.
    double log = -Math.log(negligible);
    int reach = (int) (Math.sqrt(2 * mean * log) + 2 * log / 3) + 1;
    int first = Math.max(0, mode - reach);
    double[] chances = new double[mode + reach - first + 1];
    chances[mode - first] = SaddlePoint.poisson(mode, mean);
    for (int k = mode; k < mode + reach && chances[k - first] >= negligible; k++) {
      chances[k + 1 - first] = chances[k - first] * (mean / (k + 1));
    }
    for (int k = mode; k > first && chances[k - first] >= negligible; k--) {
      chances[k - 1 - first] = chances[k - first] * (k / mean);
    }
    return new Counts(first, chances).within(0, Integer.MAX_VALUE, negligible);
  }

  private static Counts convolve(Counts a, Counts b) {
    double[] left = a.chances;
    double[] sum = new double[left.length + b.chances.length - 1];
    for (int j = 0; j < b.chances.length; j++) {
      double weight = b.chances[j];
      for (int i = 0; i < left.length; i++) {
        sum[i + j] += left[i] * weight;
      }
    }
    return new Counts(a.first + b.first, sum);
  }
}
