package org.sortes.multivariate.copula;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sortes.api.Copula;
import org.sortes.api.CopulaFamily;
import org.sortes.api.Providers;
import org.sortes.api.Spec;

/** C(u) = &Pi; u<sub>i</sub>. It also stands for the independent member of other families. */
public final class Independent extends Archimedean {
  Independent(Spec spec, int dimension) {
    super(spec, dimension);
  }

  @Override
  int inputs() {
    return dimension;
  }

  @Override
  void depths(double[] exponentials, int first, double[] depths, int at) {
    System.arraycopy(exponentials, first, depths, at, dimension);
  }

  @Override
  boolean hasDensity() {
    return true;
  }

  @Override
  double logDensityAt(double[] depths) {
    return 0;
  }

  @Override
  double cdfInside(double[] u) {
    return Arrays.stream(u).reduce(1, (a, b) -> a * b);
  }

  @Override
  double tau(int i, int j) {
    return 0;
  }

  @Override
  double tailDependence(int i, int j, boolean upper) {
    return 0;
  }

  /** {@code independent}. */
  @AutoService(CopulaFamily.class)
  public static final class Provider implements CopulaFamily {
    @Override
    public String id() {
      return "independent";
    }

    @Override
    public String description() {
      return "No dependence at all";
    }

    @Override
    public Copula create(Spec spec, List<String> names) {
      return new Independent(spec, names.size());
    }

    @Override
    public Optional<Spec> fromKendall(double[][] kendall) {
      return Optional.of(Spec.of(Providers.copulas().builtInName(id())));
    }
  }
}
