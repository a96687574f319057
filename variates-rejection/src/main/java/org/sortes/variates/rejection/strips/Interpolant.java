package org.sortes.variates.rejection.strips;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.sortes.numerics.quadrature.Chebyshev;

/**
 * Polynomials that stand in for a monotone density where its probability lies, since some densities
 * take thousands of times as long. A polynomial is kept only if its series has converged and its
 * integral agrees with the cdf. It decides only what its error cannot change: heights are rounded
 * by far more, and a point that is near the curve is tested against the density. It is immutable.
 */
final class Interpolant {
  /** Stands in nowhere. */
  static final Interpolant NONE = new Interpolant(List.of());

  /** A point this near to a polynomial, relative to its height, is left to the density. */
  static final double DOUBT = 1e-7;

  /** The relative error that is allowed in the last terms of a series, and in its integral. */
  private static final double TOLERANCE = DOUBT / 100;

  /** The rounding of a difference of two probabilities. */
  private static final double CDF_ROUNDING = 1e-15;

  /** No fit is tried where the density grows more than this many times. */
  private static final double MAX_GROWTH = 32;

  /** On a shorter interval, rounding the nodes to doubles would cost more than the tolerance. */
  private static final double LEAST_ULPS = 0x1p36;

  /** A density that is noisy or full of kinks is given up after this many fits have failed. */
  private static final int MAX_FAILURES = 64;

  private record Panel(double from, double to, DoubleUnaryOperator polynomial) {}

  private final Panel[] panels;
  private final double[] starts;

  private Interpolant(List<Panel> ascending) {
    panels = ascending.toArray(Panel[]::new);
    starts = ascending.stream().mapToDouble(Panel::from).toArray();
  }

  /** Fits the weighted density on [a, b], less the intervals that hold under {@code leastArea}. */
  static Interpolant of(
      Part part, DoubleUnaryOperator height, double a, double b, double leastArea) {
    Fitter fitter = new Fitter(part, height, leastArea);
    fitter.cover(a, height.applyAsDouble(a), b, height.applyAsDouble(b));
    return new Interpolant(fitter.panels);
  }

  /** The height of the polynomial at t, or NaN if there is none. */
  double at(double t) {
    int found = Arrays.binarySearch(starts, t);
    int index = found < 0 ? ~found - 1 : found;
    return index >= 0 && t <= panels[index].to
        ? panels[index].polynomial.applyAsDouble(t)
        : Double.NaN;
  }

  private static final class Fitter {
    private final List<Panel> panels = new ArrayList<>();
    private final Part part;
    private final DoubleUnaryOperator height;
    private final double leastArea;
    private int failures;

    Fitter(Part part, DoubleUnaryOperator height, double leastArea) {
      this.part = part;
      this.height = height;
      this.leastArea = leastArea;
    }

    /** Each call halves the interval, so it recurses at most 2,000 deep. */
    void cover(double from, double atFrom, double to, double atTo) {
      double highest = Piece.floor(Math.max(atFrom, atTo));
      if (!(highest * (to - from) > leastArea)
          || to - from < LEAST_ULPS * Math.ulp(Math.max(Math.abs(from), Math.abs(to)))
          || failures == MAX_FAILURES) {
        return;
      }
      if (highest <= MAX_GROWTH * Piece.floor(Math.min(atFrom, atTo))) {
        if (fit(from, to, Math.min(atFrom, atTo))) {
          return;
        }
        failures++;
      }
      double middle = from / 2 + to / 2;
      double there = height.applyAsDouble(middle);
      cover(from, atFrom, middle, there);
      cover(middle, there, to, atTo);
    }

    private boolean fit(double from, double to, double lowest) {
      double width = to - from;
      double[] values = new double[Chebyshev.DEGREE + 1];
      Arrays.setAll(values, j -> height.applyAsDouble(from + width * Chebyshev.RISING.node(j)));
      double[] series = Chebyshev.RISING.series(values);
      if (!(Math.abs(series[Chebyshev.DEGREE - 1]) + Math.abs(series[Chebyshev.DEGREE])
          <= TOLERANCE * lowest)) {
        return false;
      }
      double[] integral = Chebyshev.antiderivative(series, width);
      double area = Chebyshev.valueAt(integral, 1) - Chebyshev.valueAt(integral, -1);
      if (!(Math.abs(area - part.mass(from, to))
          <= TOLERANCE * area + CDF_ROUNDING * part.weight())) {
        return false;
      }
      double stretch = 2 / width;
      panels.add(new Panel(from, to, t -> Chebyshev.valueAt(series, (t - from) * stretch - 1)));
      return true;
    }
  }
}
