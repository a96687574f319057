package org.sortes.multivariate.copula;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;

import java.util.Collections;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.RandomVector;
import org.sortes.api.UniformSource;
import org.sortes.api.VectorInversion;
import org.sortes.api.VectorSampler;
import org.sortes.api.internal.Vectors;
import org.sortes.distributions.Gumbel;
import org.sortes.kernels.ExponentialZiggurat;
import org.sortes.multivariate.vector.BulkSampler;

/**
 * The scores &minus;ln(&minus;ln u) of an {@link Archimedean} copula, which are standard Gumbel.
 * Each exponential comes from a word by the ziggurat, or from a given uniform by inversion.
 */
final class DepthScores implements RandomVector {
  /** The depth of the least normal double. */
  private static final double DEEPEST = 708;

  private final Archimedean copula;

  DepthScores(Archimedean copula) {
    this.copula = copula;
  }

  @Override
  public int dimension() {
    return copula.dimension;
  }

  @Override
  public List<Distribution> margins() {
    return Collections.nCopies(dimension(), Gumbel.of(0, 1));
  }

  @Override
  public boolean hasDensity() {
    return copula.hasDensity();
  }

  @Override
  public double logDensity(double... x) {
    double[] depths = Vectors.point("x", x, dimension()).clone();
    if (!hasDensity()) {
      throw new UnsupportedOperationException(
          copula + " has no density: its values lie on a line or a surface");
    }
    double margins = 0;
    for (int i = 0; i < x.length; i++) {
      depths[i] = Math.max(Double.MIN_VALUE, exp(-x[i]));
      margins -= x[i] + depths[i];
    }
    return margins > -1e200 ? margins + copula.logDensityAt(depths) : Double.NEGATIVE_INFINITY;
  }

  private void toScores(double[] exponentials, int first, double[] values, int at) {
    copula.depths(exponentials, first, values, at);
    for (int j = at; j < at + copula.dimension; j++) {
      values[j] = -log(Math.max(Double.MIN_NORMAL, Math.min(DEEPEST, values[j])));
    }
  }

  @Override
  public VectorSampler sampler(UniformSource source) {
    return new Drawing(source, copula.inputs());
  }

  private final class Drawing extends BulkSampler {
    private final int stride;
    private final long[] words;
    private final double[] exponentials;

    Drawing(UniformSource source, int stride) {
      super(DepthScores.this, source, batchOf(stride));
      this.stride = stride;
      words = new long[batchOf(stride) * stride];
      exponentials = new double[words.length];
    }

    @Override
    protected void draw(double[] values, int from, int count) {
      source.fillLongs(words, 0, count * stride);
      ExponentialZiggurat.fill(words, exponentials, 0, count * stride, 1);
      for (int i = 0; i < count; i++) {
        toScores(exponentials, i * stride, values, from + i * dimension);
      }
    }
  }

  @Override
  public VectorInversion inversion() {
    double[] exponentials = new double[copula.inputs()];
    return new VectorInversion() {
      @Override
      public int inputs() {
        return exponentials.length;
      }

      @Override
      public void fill(double[] uniforms, double[] values, int count) {
        Vectors.inversion(uniforms, inputs(), values, dimension(), count);
        for (int i = 0; i < count; i++) {
          for (int j = 0; j < exponentials.length; j++) {
            exponentials[j] = -log(uniforms[i * exponentials.length + j]);
          }
          toScores(exponentials, 0, values, i * dimension());
        }
      }
    };
  }

  @Override
  public String toString() {
    return "the scores of " + copula;
  }
}
