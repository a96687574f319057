package org.sortes.distributions.internal.continuous;

import java.util.function.DoubleUnaryOperator;
import org.sortes.numerics.GoldenSection;

/** Finds the one peak of a function that has no formula for it. */
public final class Mode {
  /** A log density this close to its peak cannot be told from it. */
  private static final double LEVEL = 1e-14;

  private Mode() {}

  /** Where f is greatest in [a, b]. It must rise to there and fall after. */
  public static double between(DoubleUnaryOperator f, double a, double b) {
    return GoldenSection.maximum(f, a, a + GoldenSection.SHARE * (b - a), b, LEVEL);
  }
}
