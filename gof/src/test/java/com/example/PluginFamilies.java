package com.example;

import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.Weibull;
import org.sortes.distributions.estimation.Estimable;
import org.sortes.distributions.estimation.Fitting;

/** Families in a package that is not ours, which is what makes them plugins. */
public final class PluginFamilies {
  private PluginFamilies() {}

  /** A Weibull of shape 3, which does not ask to be tried. */
  public static class Silent implements Family {
    @Override
    public String id() {
      return "silent";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.positive("scale"));
    }

    @Override
    public Distribution create(Spec spec) {
      return Weibull.of(3, spec.number("scale"));
    }
  }

  /** The same, which asks. */
  public static final class Asking extends Silent implements Estimable {
    @Override
    public String id() {
      return "asking";
    }

    @Override
    public Fitting fitting() {
      return Fitting.startingAt(sample -> new double[] {sample.mean()})
          .triedFor(Fitting.Data.MEASUREMENTS, Fitting.Round.FIRST);
    }
  }

  /** The same, under the id of a built-in family. */
  public static final class Shadowing extends Silent {
    @Override
    public String id() {
      return "burr";
    }
  }
}
