package org.sortes.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/**
 * The range of an axis, and the units in which it is drawn. XChart places ticks with absolute
 * tolerances, so it is given values whose span is in the hundreds, and the labels undo that.
 */
final class Axis {
  /** A range this narrow beside its distance from zero is labelled from its lower end. */
  private static final double NARROW = 1e-8;

  private final double min;
  private final double max;
  private final double origin;
  private final int exponent;

  // The power of ten is applied in two halves, since the whole can overflow.
  private final double firstFactor;
  private final double secondFactor;

  private Axis(double min, double max) {
    this.min = min;
    this.max = max;
    double halfSpan = Math.max(max / 2 - min / 2, Double.MIN_VALUE);
    origin = halfSpan < NARROW * Math.abs(min) ? min : 0;
    exponent = (int) Math.floor(Math.log10(halfSpan) + Math.log10(2)) - 2;
    int half = exponent / 2;
    firstFactor = StrictMath.pow(10, -half);
    secondFactor = StrictMath.pow(10, half - exponent);
  }

  /** An axis that spans the finite values, or some way around them if they are all one. */
  static Axis spanning(DoubleStream values) {
    DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
    if (range.getMin() < range.getMax()) {
      return new Axis(range.getMin(), range.getMax());
    }
    double only = range.getCount() == 0 ? 0 : range.getMin();
    return only == 0 ? new Axis(0, 1) : new Axis(Math.min(0, only), Math.max(0, only));
  }

  double drawn(double value) {
    return (value - origin) * firstFactor * secondFactor;
  }

  double drawnMin() {
    return drawn(min);
  }

  double drawnMax() {
    return drawn(max);
  }

  /** The ends and a point between. XChart would put a tick on each of evenly spaced values. */
  double[] unevenPoints() {
    return new double[] {drawnMin(), drawnMax(), drawnMin() + (drawnMax() - drawnMin()) / Math.PI};
  }

  String tick(double drawn) {
    BigDecimal value = new BigDecimal(drawn, MathContext.DECIMAL64).scaleByPowerOfTen(exponent);
    return Numbers.rounded(value, 12);
  }

  String label(String name) {
    return origin == 0 ? name : name + ", counted from " + Numbers.shortest(origin);
  }
}
