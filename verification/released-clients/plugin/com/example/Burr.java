package com.example;

import java.util.List;
import java.util.Optional;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;

/** A family that implements the interfaces itself. It is Burr's type III, with names of its own. */
public final class Burr implements Family {
  @Override
  public String id() {
    return "burr";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.positive("d"));
  }

  @Override
  public Distribution create(Spec spec) {
    return new Member(parameters().get(0).read(spec));
  }

  /** The cdf is (1 + 1/x)^-d. */
  private record Member(double d) implements Distribution {
    @Override
    public double density(double x) {
      return x > 0 ? d * cdf(x) / x / (1 + x) : 0;
    }

    @Override
    public double cdf(double x) {
      return x > 0 ? StrictMath.pow(1 + 1 / x, -d) : 0;
    }

    @Override
    public double quantile(double p) {
      return 1 / (StrictMath.pow(p, -1 / d) - 1);
    }

    @Override
    public double lowerBound() {
      return 0;
    }

    @Override
    public double upperBound() {
      return Double.POSITIVE_INFINITY;
    }

    @Override
    public double mean() {
      return Double.POSITIVE_INFINITY;
    }

    @Override
    public double variance() {
      return Double.POSITIVE_INFINITY;
    }

    @Override
    public String defaultMethod() {
      return "inversion";
    }

    @Override
    public Optional<Spec> spec() {
      return Optional.of(Spec.of("burr").with("d", d));
    }

    @Override
    public String toString() {
      return spec().orElseThrow().toString();
    }
  }
}
