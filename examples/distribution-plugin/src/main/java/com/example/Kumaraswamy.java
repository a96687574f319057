package com.example;

import org.sortes.api.Parameter;
import org.sortes.distributions.Custom;
import org.sortes.distributions.Definition;
import org.sortes.distributions.DensityFamily;

/** Kumaraswamy's distribution: a density proportional to x^(a-1) (1 - x^a)^(b-1) on (0, 1). */
public final class Kumaraswamy extends DensityFamily {
  public Kumaraswamy() {
    super("kumaraswamy", Parameter.positive("a"), Parameter.positive("b"));
  }

  @Override
  protected Definition define(double[] parameters) {
    double a = parameters[0];
    double b = parameters[1];
    return Custom.fromLogDensity(
            x -> (a - 1) * Math.log(x) + (b - 1) * Math.log(-Math.expm1(a * Math.log(x))))
        .on(0, 1);
  }
}
