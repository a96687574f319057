package com.example;

import org.sortes.api.Parameter;
import org.sortes.distributions.Custom;
import org.sortes.distributions.Definition;
import org.sortes.distributions.DensityFamily;

/** Lindley's distribution: a density proportional to (1 + x) exp(-theta x) for x > 0. */
public final class Lindley extends DensityFamily {
  public Lindley() {
    super("lindley", Parameter.positive("theta"));
  }

  @Override
  protected Definition define(double[] parameters) {
    double theta = parameters[0];
    return Custom.fromLogDensity(x -> Math.log1p(x) - theta * x).on(0, Double.POSITIVE_INFINITY);
  }
}
