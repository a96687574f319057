package org.sortes.distributions.internal;

import org.sortes.api.internal.Require;
import org.sortes.api.internal.Text;

/** The limits on parameters that leave a family's formulas room to work in doubles. */
public final class Limits {
  private static final double SMALLEST = 1e-300;
  private static final double LARGEST = 1e300;

  private Limits() {}

  /** Requires a location from which nearly every double is at a finite distance. */
  public static double location(String name, double value) {
    return Require.within(name, value, -LARGEST, LARGEST);
  }

  /** Requires a shape whose log-gamma is finite. */
  public static double shape(String name, double value) {
    if (value > 0 && value <= LARGEST) {
      return value;
    }
    throw Require.outside(name, value, "in (0, 1e300]");
  }

  /** Requires a positive value that can be halved, doubled and inverted without loss. */
  public static double invertible(String name, double value) {
    return Require.within(name, value, SMALLEST, LARGEST);
  }

  /** Requires a positive value whose products and quotients with two more like it are doubles. */
  public static double squarable(String name, double value) {
    return Require.within(name, value, 1e-100, 1e100);
  }

  /** Requires finite ends in order, whose distance is a normal double. */
  public static void interval(String lowName, double low, String highName, double high) {
    double width = high - low;
    if (width >= Double.MIN_NORMAL && width <= Double.MAX_VALUE) {
      return;
    }
    ordered(lowName, low, highName, high);
    Require.within(highName + " - " + lowName, width, Double.MIN_NORMAL, Double.MAX_VALUE);
  }

  /** Requires finite ends in order. */
  public static void ordered(String lowName, double low, String highName, double high) {
    if (Require.finite(lowName, low) >= Require.finite(highName, high)) {
      throw Require.outside(highName, high, "above " + lowName + " = " + Text.of(low));
    }
  }
}
