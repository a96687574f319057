package org.sortes.multivariate.vector;

import static org.sortes.kernels.Elementary.log;
import static org.sortes.kernels.Elementary.log1p;
import static org.sortes.numerics.special.Logarithms.LOG_SQRT_2PI;
import static org.sortes.numerics.special.Logarithms.log1pExp;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sortes.api.Distribution;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;
import org.sortes.api.VectorInversion;
import org.sortes.api.VectorSampler;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.Vectors;
import org.sortes.distributions.Categorical;
import org.sortes.distributions.Normal;
import org.sortes.distributions.StudentT;
import org.sortes.numerics.linear.Cholesky;
import org.sortes.numerics.linear.Covariance;
import org.sortes.numerics.linear.IndefiniteMatrixException;
import org.sortes.numerics.special.Stirling;

/**
 * The multivariate normal and t: location + S&middot;Lz, where z is standard normal and L is the
 * Cholesky factor of the matrix. For the normal S is 1. For the t it is &radic;(df / W), with one
 * chi-squared W for all the variables.
 */
public final class Elliptical extends BuiltInVector {
  /** The degrees of freedom that stand for the normal. */
  public static final double NORMAL = Double.POSITIVE_INFINITY;

  private final double df;
  private final double[] location;
  private final Cholesky factor;
  private final Spec spec;
  private final List<Distribution> margins;
  private final List<String> notes;
  private final double logConstant;

  /** Takes a matrix and its factor on trust. */
  public Elliptical(
      double df, double[] location, double[][] matrix, Cholesky factor, List<String> notes) {
    this.df = df;
    this.location = location;
    this.factor = factor;
    this.notes = notes;
    spec =
        df == NORMAL
            ? specOf("multinormal").with("mean", location).with("covariance", matrix)
            : specOf("multi-t").with("df", df).with("location", location).with("scale", matrix);
    margins =
        IntStream.range(0, location.length)
            .mapToObj(i -> margin(df, location[i], Math.sqrt(matrix[i][i])))
            .toList();
    double gammas = df == NORMAL ? 0 : Stirling.logGammaRatioExcess(df / 2, location.length / 2.0);
    logConstant = gammas - location.length * LOG_SQRT_2PI - factor.logDeterminant();
  }

  /** Checks the parameters, and if asked repairs a matrix that is indefinite. */
  public static Elliptical of(double df, double[] location, double[][] matrix, boolean repair) {
    List<String> names = Vectors.names(Limits.dimension(location.length, 1));
    for (double value : location) {
      Require.within(df == NORMAL ? "mean" : "location", value, -Limits.HUGE, Limits.HUGE);
    }
    String parameter = df == NORMAL ? "covariance" : "scale";
    String what = "the " + parameter + " matrix";
    try {
      return new Elliptical(
          df, location.clone(), matrix, Cholesky.of(what, matrix, names), List.of());
    } catch (IndefiniteMatrixException indefinite) {
      if (!repair) {
        throw Repair.refusal(indefinite.getMessage());
      }
      double[][] nearest = Repair.nearest(new Covariance(what, matrix, names));
      return new Elliptical(
          df,
          location.clone(),
          nearest,
          Cholesky.of(what, nearest, names),
          List.of(Repair.note(parameter, indefinite, nearest)));
    }
  }

  /** Checks degrees of freedom. */
  public static double df(double df) {
    return Require.within("df", df, Limits.LEAST_DF, Limits.HUGE);
  }

  private static Distribution margin(double df, double location, double scale) {
    if (scale == 0) {
      return Categorical.of(new double[] {location}, new double[] {1});
    }
    return df == NORMAL ? Normal.of(location, scale) : StudentT.of(df, location, scale);
  }

  @Override
  public int dimension() {
    return location.length;
  }

  @Override
  public List<Distribution> margins() {
    return margins;
  }

  @Override
  public boolean hasDensity() {
    return Double.isFinite(logConstant);
  }

  @Override
  public double logDensity(double... x) {
    double[] z = Vectors.point("x", x, dimension()).clone();
    if (!hasDensity()) {
      throw new UnsupportedOperationException(
          "there is no density, since the matrix is singular: the values lie in a subspace");
    }
    // Working in units of the largest offset keeps a far point of the t from overflowing.
    double unit = 1;
    for (int i = 0; i < z.length; i++) {
      z[i] -= location[i];
      unit = Math.max(unit, Math.abs(z[i]) / factor.entry(i, i));
    }
    for (int i = 0; i < z.length; i++) {
      z[i] /= unit;
    }
    factor.solve(z);
    double square = 0;
    for (double value : z) {
      square += value * value;
    }
    if (!(square < Double.POSITIVE_INFINITY && unit < Double.POSITIVE_INFINITY)) {
      return Double.NEGATIVE_INFINITY;
    }
    double distance = square * unit * unit;
    if (df == NORMAL) {
      return logConstant - distance / 2;
    }
    double spread =
        Double.isFinite(distance / df)
            ? log1p(distance / df)
            : log1pExp(log(square / df) + 2 * log(unit));
    return logConstant - (df + z.length) / 2 * spread;
  }

  @Override
  public VectorSampler sampler(UniformSource source) {
    EllipticalProduct product = new EllipticalProduct(factor, location, df);
    return df == NORMAL ? product.normalSampler(this, source) : product.tSampler(this, source);
  }

  @Override
  public VectorInversion inversion() {
    return new EllipticalProduct(factor, location, df);
  }

  @Override
  public List<String> notes() {
    return notes;
  }

  @Override
  public Optional<Spec> spec() {
    return Optional.of(spec);
  }
}
