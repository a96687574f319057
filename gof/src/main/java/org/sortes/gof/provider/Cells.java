package org.sortes.gof.provider;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.sortes.api.Distribution;
import org.sortes.gof.core.Frequencies;
import org.sortes.gof.core.Sample;

/** Observed and expected counts, with equal totals. */
final class Cells {
  /** The usual least expected count. */
  static final double ENOUGH = 5;

  private static final int MAX_ATOM_CELLS = 10_000;

  /** Whole numbers that are spread wider than this, and thinly, are grouped like measurements. */
  private static final int NARROW = 100;

  final double[] observed;
  final double[] expected;

  Cells(double[] observed, double[] expected) {
    this.observed = observed;
    this.expected = expected;
  }

  int count() {
    return observed.length;
  }

  /**
   * Groups a sample. The cells depend on the distribution and n, never on where the values fell.
   *
   * @param wanted the number of cells, or 0 to choose it
   * @param most the most cells of equal probability that the test can afford
   */
  static Cells of(Sample sample, int wanted, int most) {
    double n = (double) sample.count();
    int needed = sample.model().estimated().size() + 2;
    // Moore's (1986) rule, 2 n^(2/5).
    int usual = Math.max(needed, Math.min(most, (int) Math.ceil(2 * Math.pow(n, 0.4))));
    if (sample.model().isContinuous()) {
      return equiprobable(sample.uniforms(), wanted > 0 ? wanted : usual);
    }
    Distribution distribution = sample.distribution();
    double share;
    if (wanted > 0) {
      share = 1.0 / wanted;
    } else {
      share = isWide(distribution, n) ? 1.0 / usual : ENOUGH / n;
    }
    double[] edges = edges(distribution, share, Math.min(share, ENOUGH / n) / 2);
    // Too few values for a degree of freedom: smaller cells, and a warning, beat no test.
    for (int tries = 0; tries < 8 && wanted == 0 && edges.length + 1 < needed; tries++) {
      share /= 2;
      edges = edges(distribution, share, share / 2);
    }
    return between(edges, sample);
  }

  private static Cells equiprobable(double[] uniforms, int count) {
    double[] observed = new double[count];
    for (double u : uniforms) {
      // Cells are closed on the right.
      observed[Math.max(0, (int) Math.ceil(u * count) - 1)]++;
    }
    double[] expected = new double[count];
    Arrays.fill(expected, (double) uniforms.length / count);
    return new Cells(observed, expected);
  }

  private static boolean isWide(Distribution distribution, double n) {
    if (distribution.kind() != Distribution.Kind.INTEGER) {
      return distribution.kind() == Distribution.Kind.MIXED;
    }
    // The typical mass tells how many values make the bulk, which need not be consecutive.
    double mass =
        DoubleStream.of(0.1, 0.3, 0.5, 0.7, 0.9)
            .map(distribution::quantile)
            .map(distribution::mass)
            .sorted()
            .toArray()[2];
    return 1 / mass > Math.max(NARROW, Math.min(MAX_ATOM_CELLS, n / (2 * ENOUGH)));
  }

  /**
   * The upper ends of all cells but the last. From the left, a cell is closed once it has the given
   * share. What is left at the end, or before a value that fills a cell alone, stands by itself if
   * it has the smaller share {@code rest}.
   */
  private static double[] edges(Distribution distribution, double share, double rest) {
    DoubleStream.Builder edges = DoubleStream.builder();
    double covered = 0;
    // Every pass covers nearly the share, unless the cdf and the quantile function disagree.
    for (double passes = 2 / share + 2; passes > 0 && covered + rest <= 1; passes--) {
      double x = distribution.quantile(Math.min(covered + share * (1 - 1e-9), 1 - rest / 2));
      double top = distribution.cdf(x);
      double mass = distribution.mass(x);
      if (top <= covered) {
        break;
      }
      if (mass >= share && top - mass - covered >= rest) {
        edges.add(Math.nextDown(x));
      }
      if (1 - top < rest) {
        break;
      }
      edges.add(x);
      covered = top;
    }
    return edges.build().toArray();
  }

  private static Cells between(double[] edges, Sample sample) {
    Frequencies table = sample.frequencies();
    double n = (double) sample.count();
    double[] observed = new double[edges.length + 1];
    double[] expected = new double[edges.length + 1];
    Distribution distribution = sample.distribution();
    double covered = 0;
    int at = 0;
    for (int cell = 0; cell < edges.length; cell++) {
      for (; at < table.size() && table.value(at) <= edges[cell]; at++) {
        observed[cell] += (double) table.count(at);
      }
      double top = distribution.cdf(edges[cell]);
      expected[cell] = n * (top - covered);
      covered = top;
    }
    observed[edges.length] = n - Arrays.stream(observed).sum();
    expected[edges.length] = n * (1 - covered);
    return new Cells(observed, expected);
  }
}
