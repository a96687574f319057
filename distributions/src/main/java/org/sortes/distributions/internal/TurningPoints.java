package org.sortes.distributions.internal;

import java.util.Arrays;
import org.sortes.api.Distribution;

/** Puts points into the form that {@link Distribution#turningPoints} promises. */
public final class TurningPoints {
  private TurningPoints() {}

  /** Those of the points that are strictly inside the support, once each and in order. */
  public static double[] inside(Distribution distribution, double... points) {
    double lower = distribution.lowerBound();
    double upper = distribution.upperBound();
    double[] kept = points.clone();
    Arrays.sort(kept);
    int count = 0;
    for (double x : kept) {
      if (x > (count == 0 ? lower : kept[count - 1]) && x < upper) {
        kept[count++] = x;
      }
    }
    return Arrays.copyOf(kept, count);
  }
}
