package org.sortes.processes.path;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.api.UniformSource;
import org.sortes.api.VectorInversion;
import org.sortes.api.internal.Text;
import org.sortes.api.internal.Vectors;
import org.sortes.distributions.Constant;
import org.sortes.distributions.Normal;
import org.sortes.kernels.Elementary;
import org.sortes.kernels.NormalZiggurat;
import org.sortes.kernels.Transform;
import org.sortes.numerics.linear.BulkProduct;
import org.sortes.numerics.linear.Cholesky;
import org.sortes.numerics.special.PortableNormal;

/**
 * Paths that are a mean plus a volatility times a standard Ornstein&ndash;Uhlenbeck process Y from
 * 0, or a multiple of the exponential of that. At a rate of 0, Y is the Wiener process. Over a step
 * of length h,
 *
 * <pre>
 * Y &larr; exp(&minus;rate h) Y + &radic;v Z,    v = (1 &minus; exp(&minus;2 rate h))/(2 rate)
 * </pre>
 *
 * <p>Each value takes one word, for its ziggurat normal Z. The normals of several variables are
 * correlated by a Cholesky factor.
 */
final class GaussianPaths implements PathGenerator {
  /** The words and their values stay in the L1 cache. */
  private static final int CHUNK = 1024;

  /** A normal value lies within so many standard deviations, but for a chance below 1e-300. */
  private static final double ROOM = 40;

  private final TimeGrid grid;
  private final double rate;
  private final int variables;

  /** For each value of a path; of the exponent, if there are {@link #multiples}. */
  private final double[] means;

  private final double[] volatility;
  private final Cholesky factor;
  private final double @Nullable [] multiples;

  /** The exponential if there is one, and the multiple if there is only one. */
  private final Transform last;

  // For each step, the factors of Y and of Z.
  private final double[] kept;
  private final double[] spread;

  /** Made when it is first needed. Threads that race make equal ones, whose fields are final. */
  private @Nullable Bridge bridge;

  /** The arrays are not copied. */
  GaussianPaths(
      TimeGrid grid,
      double rate,
      double[] means,
      double[] volatility,
      Cholesky factor,
      double @Nullable [] multiples) {
    this.grid = grid;
    this.rate = rate;
    this.means = means;
    this.volatility = volatility;
    this.factor = factor;
    this.multiples = multiples;
    variables = volatility.length;
    last =
        multiples == null
            ? Transform.IDENTITY
            : Transform.IDENTITY.exp().times(variables == 1 ? multiples[0] : 1);
    kept = new double[grid.steps()];
    spread = new double[grid.steps()];
    for (int i = 0; i < kept.length; i++) {
      double length = grid.time(i) - grid.timeBefore(i);
      kept[i] = Elementary.exp(-rate * length);
      spread[i] = Math.sqrt(variance(rate, length));
    }
  }

  /** That of Y after a time, given its value before. */
  static double variance(double rate, double time) {
    double exponent = 2 * (rate * time);
    return exponent < 0x1p-60 ? time : -Elementary.expm1(-exponent) / 2 / rate;
  }

  /** Refuses a value that could overflow. */
  static void requireRoom(PathProcess process, double mean, double sd, double time) {
    if (!Double.isFinite(Math.abs(mean) + ROOM * sd)) {
      throw new IllegalArgumentException(
          "a path of %s can overflow by time %s"
              .formatted(Text.quoted(process.toString()), Text.of(time)));
    }
  }

  /** A normal distribution, whose standard deviation may be zero. */
  static Distribution normal(double mean, double sd) {
    return sd > 0 ? Normal.of(mean, sd) : Constant.of(mean);
  }

  @Override
  public void fill(UniformSource source, double[] values, int from, int count) {
    int size = means.length;
    long[] words = new long[(int) Math.min(CHUNK, (long) count * size)];
    BulkProduct product = product();
    int batch = 4 * Math.max(1, CHUNK / 4 / size);
    for (int done = 0; done < count; done += batch) {
      int first = from + done * size;
      int end = first + Math.min(batch, count - done) * size;
      for (int at = first; at < end; at += Math.min(CHUNK, end - at)) {
        int length = Math.min(CHUNK, end - at);
        source.fillLongs(words, 0, length);
        NormalZiggurat.fill(words, values, at, length, 0, 1);
      }
      int walked = first;
      if (product != null) {
        product.apply(values, first, (end - first) / variables);
      } else {
        for (; end - walked >= 4 * size; walked += 4 * size) {
          walkFour(values, walked);
        }
      }
      walk(values, walked, end);
      exponentiate(values, first, end);
    }
  }

  private @Nullable BulkProduct product() {
    return variables == 1 ? null : new BulkProduct(factor, new double[variables]);
  }

  /**
   * {@link #walk} for four paths of one variable at once. Each step waits for the one before, so
   * the other paths fill the wait; and short paths share the cost of starting the loop.
   */
  private void walkFour(double[] values, int from) {
    double[] level = means;
    double scale = volatility[0];
    int second = from + level.length;
    int third = second + level.length;
    int fourth = third + level.length;
    double y0 = 0;
    double y1 = 0;
    double y2 = 0;
    double y3 = 0;
    for (int i = 0; i < level.length; i++) {
      double share = kept[i];
      double width = spread[i];
      double mean = level[i];
      y0 = share * y0 + width * values[from + i];
      y1 = share * y1 + width * values[second + i];
      y2 = share * y2 + width * values[third + i];
      y3 = share * y3 + width * values[fourth + i];
      values[from + i] = mean + scale * y0;
      values[second + i] = mean + scale * y1;
      values[third + i] = mean + scale * y2;
      values[fourth + i] = mean + scale * y3;
    }
  }

  /** Turns the normals of whole paths into their values. */
  private void walk(double[] values, int from, int to) {
    int stride = variables;
    for (int at = from; at < to; at += means.length) {
      for (int j = 0; j < stride; j++) {
        double scale = volatility[j];
        double y = 0;
        for (int step = 0, i = j; step < spread.length; step++, i += stride) {
          y = kept[step] * y + spread[step] * values[at + i];
          values[at + i] = means[i] + scale * y;
        }
      }
    }
  }

  private void exponentiate(double[] values, int from, int to) {
    last.apply(values, from, to);
    double[] starts = multiples;
    if (starts != null && starts.length > 1) {
      for (int j = 0; j < starts.length; j++) {
        for (int i = from + j; i < to; i += starts.length) {
          values[i] *= starts[j];
        }
      }
    }
  }

  @Override
  public VectorInversion inversion() {
    Bridge order = bridge;
    if (order == null) {
      order = new Bridge(grid, rate);
      bridge = order;
    }
    return new Bridged(order);
  }

  /** With d variables, the uniforms k d to k d + d - 1 decide the k-th point of the bridge. */
  private final class Bridged implements VectorInversion {
    private final Bridge order;
    private final double[] normals = new double[means.length];
    private final @Nullable BulkProduct product = product();

    Bridged(Bridge order) {
      this.order = order;
    }

    @Override
    public int inputs() {
      return means.length;
    }

    @Override
    public void fill(double[] uniforms, double[] values, int count) {
      int size = means.length;
      Vectors.inversion(uniforms, size, values, size, count);
      for (int path = 0; path < count; path++) {
        int at = path * size;
        Arrays.setAll(normals, i -> PortableNormal.quantile(uniforms[at + i]));
        if (product != null) {
          product.apply(normals, 0, grid.steps());
        }
        for (int j = 0; j < variables; j++) {
          order.build(normals, j, values, at + j, variables);
          for (int i = j; i < size; i += variables) {
            values[at + i] = means[i] + volatility[j] * values[at + i];
          }
        }
        exponentiate(values, at, at + size);
      }
    }
  }
}
