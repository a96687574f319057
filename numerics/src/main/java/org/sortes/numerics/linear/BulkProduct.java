package org.sortes.numerics.linear;

import java.util.Arrays;

/**
 * Computes shift + Lz for many vectors z, with the bits of {@link Cholesky#multiply}. It belongs to
 * one thread.
 *
 * <p>The vectors are turned so that each variable has an array of its own. The inner loop then runs
 * over the vectors: it vectorises, and each sum keeps its order.
 */
public final class BulkProduct {
  /** Up to this dimension the whole factor stays in registers, and turning would cost more. */
  private static final int UNROLLED = 4;

  /** Fewer vectors than this do not repay the turning. */
  private static final int FEW = 8;

  /** The most vectors that are turned at once. */
  private static final int LANES = 256;

  /** The sums of this many rows and four inputs fit in the L1 cache. */
  private static final int TILE = 8;

  private final Cholesky factor;
  private final double[] shift;
  private final int size;
  private double[][] inputs = {};
  private double[][] sums = {};

  /** Prepares for a shift of each variable. */
  public BulkProduct(Cholesky factor, double[] shift) {
    this.factor = factor;
    this.size = factor.size();
    // With no -0 here, the sign of a sum that is zero cannot show.
    this.shift = Arrays.stream(shift).map(value -> value + 0.0).toArray();
  }

  /** How many vectors a caller should gather for {@link #apply}, if it can choose. */
  public int batch() {
    return size <= UNROLLED ? 2 * LANES / size : LANES;
  }

  /** Transforms in place {@code count} vectors that follow each other from index {@code from}. */
  public void apply(double[] values, int from, int count) {
    int to = from + count * size;
    switch (size) {
      case 2 -> applyTwo(values, from, to);
      case 3 -> applyThree(values, from, to);
      case UNROLLED -> applyFour(values, from, to);
      default -> {
        for (int done = 0; done < count; done += LANES) {
          int lanes = Math.min(LANES, count - done);
          if (lanes < FEW) {
            applyPlain(values, from + done * size, to);
          } else {
            applyTurned(values, from + done * size, lanes);
          }
        }
      }
    }
  }

  private void applyPlain(double[] values, int from, int to) {
    for (int at = from; at < to; at += size) {
      factor.multiply(values, at);
      for (int i = 0; i < size; i++) {
        values[at + i] += shift[i];
      }
    }
  }

  private void applyTwo(double[] x, int from, int to) {
    double[][] l = factor.rows;
    double l00 = l[0][0];
    double l10 = l[1][0];
    double l11 = l[1][1];
    double s0 = shift[0];
    double s1 = shift[1];
    for (int at = from; at < to; at += 2) {
      double z0 = x[at];
      x[at + 1] = l10 * z0 + l11 * x[at + 1] + s1;
      x[at] = l00 * z0 + s0;
    }
  }

  private void applyThree(double[] x, int from, int to) {
    double[][] l = factor.rows;
    double l00 = l[0][0];
    double l10 = l[1][0];
    double l11 = l[1][1];
    double l20 = l[2][0];
    double l21 = l[2][1];
    double l22 = l[2][2];
    double s0 = shift[0];
    double s1 = shift[1];
    double s2 = shift[2];
    for (int at = from; at < to; at += 3) {
      double z0 = x[at];
      double z1 = x[at + 1];
      x[at + 2] = l20 * z0 + l21 * z1 + l22 * x[at + 2] + s2;
      x[at + 1] = l10 * z0 + l11 * z1 + s1;
      x[at] = l00 * z0 + s0;
    }
  }

  private void applyFour(double[] x, int from, int to) {
    double[][] l = factor.rows;
    double l00 = l[0][0];
    double l10 = l[1][0];
    double l11 = l[1][1];
    double l20 = l[2][0];
    double l21 = l[2][1];
    double l22 = l[2][2];
    double l30 = l[3][0];
    double l31 = l[3][1];
    double l32 = l[3][2];
    double l33 = l[3][3];
    double s0 = shift[0];
    double s1 = shift[1];
    double s2 = shift[2];
    double s3 = shift[3];
    for (int at = from; at < to; at += 4) {
      double z0 = x[at];
      double z1 = x[at + 1];
      double z2 = x[at + 2];
      x[at + 3] = l30 * z0 + l31 * z1 + l32 * z2 + l33 * x[at + 3] + s3;
      x[at + 2] = l20 * z0 + l21 * z1 + l22 * z2 + s2;
      x[at + 1] = l10 * z0 + l11 * z1 + s1;
      x[at] = l00 * z0 + s0;
    }
  }

  /** Rows and columns go four at a time, so up to three inputs of zeros follow the real ones. */
  private void applyTurned(double[] values, int from, int lanes) {
    if (inputs.length == 0 || inputs[0].length < lanes) {
      inputs = new double[(size + 3) & -4][lanes];
      sums = new double[TILE][lanes];
    }
    for (int j = 0; j < size; j += 4) {
      gather(values, from, j, lanes);
    }
    for (int top = 0; top < size; top += TILE) {
      int bottom = Math.min(size, top + TILE);
      for (int i = top; i < bottom; i++) {
        Columns.setFour(sums[i - top], lanes, factor.rows[i], inputs);
      }
      for (int j = 4; j < bottom; j += 4) {
        for (int i = Math.max(top, j); i < bottom; i++) {
          Columns.addFour(sums[i - top], 0, lanes, factor.rows[i], inputs, j);
        }
      }
      for (int i = top; i < bottom; i += 4) {
        scatter(values, from, i, lanes);
      }
    }
  }

  /** Copies four variables from {@code first} on, or those that remain, to their inputs. */
  private void gather(double[] values, int from, int first, int lanes) {
    if (first + 4 > size) {
      for (int j = first; j < size; j++) {
        double[] input = inputs[j];
        for (int v = 0, at = from + j; v < lanes; v++, at += size) {
          input[v] = values[at];
        }
      }
      return;
    }
    double[] a = inputs[first];
    double[] b = inputs[first + 1];
    double[] c = inputs[first + 2];
    double[] d = inputs[first + 3];
    for (int v = 0, at = from + first; v < lanes; v++, at += size) {
      a[v] = values[at];
      b[v] = values[at + 1];
      c[v] = values[at + 2];
      d[v] = values[at + 3];
    }
  }

  /** Writes the shifted sums of four variables from {@code first} on, or of those that remain. */
  private void scatter(double[] values, int from, int first, int lanes) {
    if (first + 4 > size) {
      for (int i = first; i < size; i++) {
        double[] sum = sums[i % TILE];
        double offset = shift[i];
        for (int v = 0, at = from + i; v < lanes; v++, at += size) {
          values[at] = sum[v] + offset;
        }
      }
      return;
    }
    double[] a = sums[first % TILE];
    double[] b = sums[first % TILE + 1];
    double[] c = sums[first % TILE + 2];
    double[] d = sums[first % TILE + 3];
    double shiftA = shift[first];
    double shiftB = shift[first + 1];
    double shiftC = shift[first + 2];
    double shiftD = shift[first + 3];
    for (int v = 0, at = from + first; v < lanes; v++, at += size) {
      values[at] = a[v] + shiftA;
      values[at + 1] = b[v] + shiftB;
      values[at + 2] = c[v] + shiftC;
      values[at + 3] = d[v] + shiftD;
    }
  }
}
