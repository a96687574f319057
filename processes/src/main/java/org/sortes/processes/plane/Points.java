package org.sortes.processes.plane;

import org.sortes.api.internal.Require;

/** A list of points in the plane. It is immutable. */
public final class Points {
  private final double[] x;
  private final double[] y;

  /** Keeps the arrays. */
  Points(double[] x, double[] y) {
    this.x = x;
    this.y = y;
  }

  /**
   * Copies coordinates.
   *
   * @param x the first coordinates, all finite
   * @param y as many second ones
   * @return the points
   */
  public static Points of(double[] x, double[] y) {
    Require.whole("the number of y coordinates", y.length, x.length, x.length);
    Points points = new Points(x.clone(), y.clone());
    for (int i = 0; i < x.length; i++) {
      Require.finite("x", points.x[i]);
      Require.finite("y", points.y[i]);
    }
    return points;
  }

  /** {@return the number of points} */
  public int size() {
    return x.length;
  }

  /**
   * Reads a first coordinate.
   *
   * @param index which point, from 0
   * @return its x
   */
  public double x(int index) {
    return x[index];
  }

  /** {@return a copy of the first coordinates} */
  public double[] x() {
    return x.clone();
  }

  /**
   * Reads a second coordinate.
   *
   * @param index which point, from 0
   * @return its y
   */
  public double y(int index) {
    return y[index];
  }

  /** {@return a copy of the second coordinates} */
  public double[] y() {
    return y.clone();
  }

  /** Returns a few words for people. */
  @Override
  public String toString() {
    return x.length + (x.length == 1 ? " point" : " points");
  }
}
