package org.sortes.processes.plane;

import org.sortes.api.UniformSource;
import org.sortes.api.internal.Require;
import org.sortes.kernels.Elementary;

/** The areas swept up to each point of a constant intensity: a Poisson process, drawn by gaps. */
final class Areas {
  /** Beyond about this many points, a gap would be lost in the sum. */
  private static final double MAX_POINTS = 1e14;

  private final double intensity;
  private final double total;
  private final UniformSource source;
  private double gap;
  private double swept;

  Areas(double intensity, double total, UniformSource source) {
    this.intensity = Math.abs(Require.nonNegative("intensity", intensity));
    this.total = total;
    this.source = source;
    Require.within("the expected number of points", intensity * total, 0, MAX_POINTS);
  }

  /** Moves to the next point, and tells whether it is within the total. */
  boolean next() {
    gap = -Elementary.log(source.nextUniform()) / intensity;
    swept += gap;
    return swept <= total;
  }

  double swept() {
    return swept;
  }

  /** The area since the point before. */
  double gap() {
    return gap;
  }
}
