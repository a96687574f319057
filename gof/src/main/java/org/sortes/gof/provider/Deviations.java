package org.sortes.gof.provider;

import org.sortes.api.Distribution;
import org.sortes.gof.core.Sample;

/** How far the empirical distribution function rises above F, and falls below it: D+ and D-. */
record Deviations(double above, double below) {
  static Deviations of(Sample sample) {
    return sample.model().isContinuous()
        ? ofUniforms(sample.sortedUniforms())
        : withAtoms(sample.sortedValues(), sample.distribution());
  }

  private static Deviations ofUniforms(double[] sorted) {
    double n = sorted.length;
    double least = 1;
    double most = 0;
    double rank = 0;
    for (double u : sorted) {
      double gap = n * u - rank++;
      if (gap < least) {
        least = gap;
      }
      if (gap > most) {
        most = gap;
      }
    }
    return new Deviations((1 - least) / n, most / n);
  }

  /** Both functions jump at a value, so top is compared with top and foot with foot. */
  private static Deviations withAtoms(double[] sorted, Distribution distribution) {
    double n = sorted.length;
    double above = 0;
    double below = 0;
    for (int from = 0, to = 0; from < sorted.length; from = to) {
      double x = sorted[from];
      while (to < sorted.length && sorted[to] == x) {
        to++;
      }
      double top = distribution.cdf(x);
      above = Math.max(above, to / n - top);
      below = Math.max(below, top - distribution.mass(x) - from / n);
    }
    return new Deviations(above, below);
  }
}
