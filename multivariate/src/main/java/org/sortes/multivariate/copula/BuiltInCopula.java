package org.sortes.multivariate.copula;

import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Copula;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.Vectors;
import org.sortes.multivariate.vector.Limits;

/** Checks the arguments of a copula whose spec and dimension are its identity and serial form. */
abstract class BuiltInCopula implements Copula, Serializable {
  /** Users keep serialized copulas, so this must keep its name, package and components. */
  private record Form(String spec, int dimension) implements Serializable {
    private Object readResolve() throws InvalidObjectException {
      try {
        return Copula.parse(spec, dimension);
      } catch (IllegalArgumentException invalid) {
        throw new InvalidObjectException("cannot read a copula: " + invalid.getMessage());
      }
    }
  }

  final int dimension;
  private final Spec spec;

  BuiltInCopula(Spec spec, int dimension) {
    this.spec = spec;
    this.dimension = Limits.dimension(dimension, 1);
  }

  /** The cdf where every u is above zero, and at least two are below 1. */
  abstract double cdfInside(double[] u);

  /** Kendall's tau of two different variables. */
  abstract double tau(int i, int j);

  /** The tail dependence of two different variables. */
  abstract double tailDependence(int i, int j, boolean upper);

  @Override
  public final int dimension() {
    return dimension;
  }

  @Override
  public final double cdf(double... u) {
    double least = 1;
    double outside = 0;
    int active = 0;
    for (double value : Vectors.point("u", u, dimension)) {
      least = Math.min(least, Require.probability("u", value));
      outside += 1 - value;
      active += value < 1 ? 1 : 0;
    }
    if (least == 0 || active < 2) {
      return least;
    }
    // The bounds of Frechet and Hoeffding, which every copula keeps.
    return Math.min(least, Math.max(Math.max(0, 1 - outside), cdfInside(u)));
  }

  private boolean areSame(int i, int j) {
    return Objects.checkIndex(i, dimension) == Objects.checkIndex(j, dimension);
  }

  @Override
  public final double kendall(int i, int j) {
    return areSame(i, j) ? 1 : tau(i, j);
  }

  @Override
  public final double lowerTailDependence(int i, int j) {
    return areSame(i, j) ? 1 : tailDependence(i, j, false);
  }

  @Override
  public final double upperTailDependence(int i, int j) {
    return areSame(i, j) ? 1 : tailDependence(i, j, true);
  }

  @Override
  public final Optional<Spec> spec() {
    return Optional.of(spec);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof BuiltInCopula that
        && dimension == that.dimension
        && spec.equals(that.spec);
  }

  @Override
  public final int hashCode() {
    return 31 * spec.hashCode() + dimension;
  }

  @Override
  public final String toString() {
    return spec.toString();
  }

  final Object writeReplace() {
    return new Form(toString(), dimension);
  }
}
