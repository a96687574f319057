package org.sortes.benchmarks;

import java.util.Optional;
import org.sortes.api.Distribution;
import org.sortes.api.Parameter;
import org.sortes.api.Sampler;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;
import org.sortes.distributions.ContinuousDistribution;
import org.sortes.distributions.estimation.Estimator;
import org.sortes.distributions.estimation.Fitting;
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.family.Variable;

/** Burr's family as a plugin would write it, beside the built-in one. */
final class PluginRows {
  private static final Spec MEMBER = Spec.parse("burr(c=3, k=2, scale=5)");

  private PluginRows() {}

  static Row fitting() {
    return Row.of(
        "a plugin with closed forms, fitted to 1,000 values",
        fit("the plugin", Estimator.of(new Provider())),
        fit("the built-in Burr", Estimator.of("burr")));
  }

  static Row sampling() {
    return Row.of(
        "a plugin with closed forms, sampled",
        fill("the plugin", new Provider().create(MEMBER)),
        fill("the built-in Burr", Distribution.of(MEMBER)));
  }

  private static Work fit(String name, Estimator estimator) {
    return new Work(
        name,
        1000,
        () -> {
          double[] data = Sampler.of(Distribution.of(MEMBER), UniformSource.seeded(1)).sample(1000);
          return () -> Loops.DOUBLES[0] = estimator.fit(data).logLikelihood();
        });
  }

  private static Work fill(String name, Distribution distribution) {
    return new Work(
        name,
        () -> {
          Sampler sampler = Sampler.of(distribution, UniformSource.seeded(1));
          return () -> sampler.fill(Loops.DOUBLES);
        });
  }

  @SuppressWarnings("serial") // It is not serialized.
  private static final class Member extends ContinuousDistribution {
    private final double c;
    private final double k;
    private final double scale;

    Member(double c, double k, double scale) {
      this.c = c;
      this.k = k;
      this.scale = scale;
    }

    @Override
    protected double logPdf(double x) {
      double t = Math.log(x / scale);
      return logConstant() + (c - 1) * t - (k + 1) * Math.log(1 + Math.exp(c * t));
    }

    @Override
    protected double computeLogConstant() {
      return Math.log(c * k / scale);
    }

    @Override
    protected double tail(double x, boolean upper) {
      double log = -k * Math.log1p(Math.pow(x / scale, c));
      return upper ? Math.exp(log) : -Math.expm1(log);
    }

    @Override
    public double lowerBound() {
      return 0;
    }

    @Override
    public Optional<Variable> representation() {
      return Optional.of(Variable.exponential(1 / k).expm1().log().scaledExp(scale, 1 / c));
    }

    @Override
    protected Spec toSpec() {
      return Spec.of("plugin-burr").with("c", c).with("k", k).with("scale", scale);
    }
  }

  private static final class Provider extends ParametricFamily {
    Provider() {
      super(
          "plugin-burr",
          "",
          Parameter.positive("c"),
          Parameter.positive("k"),
          Parameter.positive("scale"));
    }

    @Override
    public Distribution create(Spec spec) {
      return new Member(read(spec, 0), read(spec, 1), read(spec, 2));
    }

    @Override
    public Fitting fitting() {
      return Fitting.startingAt(x -> new double[] {1.8 / x.logs().sd(), 1, x.quantile(0.5)});
    }
  }
}
