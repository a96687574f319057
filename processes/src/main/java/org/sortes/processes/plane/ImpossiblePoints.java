package org.sortes.processes.plane;

import java.util.OptionalInt;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.sortes.api.internal.Text;

/** Finds observed points that a process cannot have made. */
final class ImpossiblePoints {
  /** The intensity is looked at this share of the bounds away from a point. */
  private static final double REACH = 0x1p-20;

  private ImpossiblePoints() {}

  static void requireInside(Points observed, Region region) {
    for (int i = 0; i < observed.size(); i++) {
      requireInside(observed.x(i), observed.y(i), region);
    }
  }

  static void requireInside(double x, double y, Region region) {
    if (!region.contains(x, y)) {
      throw new IllegalArgumentException(
          "the point " + Ring.point(x, y) + " is outside " + Text.quoted(region.toString()));
    }
  }

  /** The first point that has the region, and an intensity of zero, on every side of it. */
  static OptionalInt whereZero(DoubleBinaryOperator intensity, Points observed, Region region) {
    return IntStream.range(0, observed.size())
        .filter(i -> isZeroAround(intensity, observed.x(i), observed.y(i), region))
        .findFirst();
  }

  private static boolean isZeroAround(
      DoubleBinaryOperator intensity, double x, double y, Region region) {
    Region.Box box = region.bounds();
    for (int k = 0; k < 9; k++) {
      double nearX = x + REACH * box.width() * (k % 3 - 1);
      double nearY = y + REACH * box.height() * (Math.floorDiv(k, 3) - 1);
      if (!region.contains(nearX, nearY) || intensity.applyAsDouble(nearX, nearY) > 0) {
        return false;
      }
    }
    return true;
  }
}
