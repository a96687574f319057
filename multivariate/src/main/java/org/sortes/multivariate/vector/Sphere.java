package org.sortes.multivariate.vector;

import static org.sortes.kernels.Elementary.log;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.sortes.api.Distribution;
import org.sortes.api.Parameter;
import org.sortes.api.RandomVector;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;
import org.sortes.api.VectorFamily;
import org.sortes.api.VectorInversion;
import org.sortes.api.VectorSampler;
import org.sortes.api.internal.Vectors;
import org.sortes.distributions.Affine;
import org.sortes.distributions.Beta;
import org.sortes.distributions.Categorical;
import org.sortes.kernels.NormalZiggurat;
import org.sortes.numerics.special.Stirling;

/**
 * A uniform point on the unit sphere, or inside it: normals over their length, from a word each. A
 * point in the ball is a point on a sphere with two more coordinates, which are dropped.
 */
public final class Sphere extends BuiltInVector {
  private static final Parameter DIMENSION = Parameter.whole("dimension", 1, Limits.MAX_DIMENSION);

  private final int dimension;
  private final boolean solid;
  private final int normals;

  /** The sphere, or if {@code solid} the ball. */
  public Sphere(int dimension, boolean solid) {
    this.dimension = Limits.dimension(dimension, 1);
    this.solid = solid;
    normals = solid ? dimension + 2 : dimension;
  }

  private String id() {
    return solid ? "ball" : "sphere";
  }

  @Override
  public int dimension() {
    return dimension;
  }

  @Override
  public List<Distribution> margins() {
    double shape = (normals - 1) / 2.0;
    return Collections.nCopies(
        dimension,
        normals == 1
            ? Categorical.of(new double[] {-1, 1}, new double[] {0.5, 0.5})
            : Affine.of(Beta.of(shape, shape), -1, 2));
  }

  @Override
  public boolean hasDensity() {
    return solid;
  }

  @Override
  public double logDensity(double... x) {
    Vectors.point("x", x, dimension);
    if (!solid) {
      throw new UnsupportedOperationException("a sphere has no volume, and so no density");
    }
    // A drawn point can be a few roundings outside.
    return Arrays.stream(x).map(value -> value * value).sum() <= 1 + 1e-14
        ? Stirling.logGamma(dimension / 2.0 + 1) - dimension / 2.0 * log(Math.PI)
        : Double.NEGATIVE_INFINITY;
  }

  @Override
  public VectorSampler sampler(UniformSource source) {
    return new WordVectorSampler(this, source, normals, this::transform);
  }

  private void transform(long[] words, int first, double[] values, int at) {
    double square = 0;
    for (int i = 0; i < normals; i++) {
      double z = NormalZiggurat.of(words[first + i]);
      square += z * z;
      if (i < dimension) {
        values[at + i] = z;
      }
    }
    // The ziggurat never gives zero.
    double length = Math.sqrt(square);
    for (int i = 0; i < dimension; i++) {
      values[at + i] /= length;
    }
  }

  @Override
  public VectorInversion inversion() {
    throw new UnsupportedOperationException(
        id() + " cannot be made by inversion: the central point of a design has no direction");
  }

  @Override
  public Optional<Spec> spec() {
    return Optional.of(specOf(id()).with(DIMENSION.name(), dimension));
  }

  /** {@code sphere(dimension)}. */
  @AutoService(VectorFamily.class)
  public static final class Provider implements VectorFamily {
    @Override
    public String id() {
      return "sphere";
    }

    @Override
    public String description() {
      return "A uniform direction: a point at distance 1 from the origin";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(DIMENSION);
    }

    @Override
    public RandomVector create(Spec spec) {
      return new Sphere((int) DIMENSION.read(spec), false);
    }
  }

  /** {@code ball(dimension)}. */
  @AutoService(VectorFamily.class)
  public static final class BallProvider implements VectorFamily {
    @Override
    public String id() {
      return "ball";
    }

    @Override
    public String description() {
      return "A uniform point within distance 1 of the origin";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(DIMENSION);
    }

    @Override
    public RandomVector create(Spec spec) {
      return new Sphere((int) DIMENSION.read(spec), true);
    }
  }
}
