package org.sortes.montecarlo.design;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Objects;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Require;
import org.sortes.kernels.Bits;
import org.sortes.montecarlo.Design;
import org.sortes.montecarlo.PointSet;

/**
 * Provides {@code lhs}, the design of McKay, Beckman and Conover (1979). Of n points, each
 * coordinate has one at a random place in each of n equal strata.
 *
 * <p>The order of the strata is a keyed permutation and is not stored, so a set of any size takes
 * no memory. It is a Feistel network, repeated until its result is in range (Black and Rogaway
 * 2002), and then a random rotation, which makes each point uniform whatever the network does.
 */
@AutoService(Design.class)
public final class LatinHypercube implements Design {
  /** With more strata than this, a double has too few places inside one. */
  private static final long MAX_POINTS = 1L << 40;

  private static final int MAX_DIMENSION = 1_000_000;
  private static final int ROUNDS = 6;

  /** For {@link java.util.ServiceLoader}. */
  public LatinHypercube() {}

  @Override
  public String id() {
    return "lhs";
  }

  @Override
  public List<String> aliases() {
    return List.of("latin-hypercube");
  }

  @Override
  public String description() {
    return "A Latin hypercube: each input has one value in each of its equally likely ranges";
  }

  @Override
  public PointSet points(int dimension, long count, UniformSource source) {
    Require.whole("the number of inputs under lhs", dimension, 1, MAX_DIMENSION);
    Require.whole("the number of points under lhs", count, 0, MAX_POINTS);
    return new Points(dimension, count, Bits.mix(source.nextLong()));
  }

  @Override
  public String toString() {
    return id();
  }

  private record Points(int dimension, long size, long key) implements PointSet {
    @Override
    public void fill(long first, double[] points, int count) {
      Objects.checkFromIndexSize(first, count, size);
      Objects.checkFromIndexSize(0, (long) count * dimension, points.length);
      for (int j = 0; j < dimension && count > 0; j++) {
        long seed = Bits.mix(key + (j + 1) * Bits.GAMMA);
        long rotation = Long.remainderUnsigned(Bits.mix(~seed), size);
        for (int i = 0; i < count; i++) {
          long stratum = permuted(first + i, seed) + rotation;
          stratum -= stratum >= size ? size : 0;
          double u =
              ((double) stratum + Bits.unit(Bits.mix(seed - (first + i + 1) * Bits.GAMMA)))
                  / (double) size;
          points[i * dimension + j] =
              Math.min(u, Math.nextDown((double) (stratum + 1) / (double) size));
        }
      }
    }

    private long permuted(long index, long seed) {
      // Halves of fewer than three bits would give only a few of the permutations.
      int half = Math.max(3, (Long.SIZE + 1 - Long.numberOfLeadingZeros(size - 1)) / 2);
      long mask = (1L << half) - 1;
      long value = index;
      do {
        long left = value >>> half;
        long right = value & mask;
        for (int round = 0; round < ROUNDS; round++) {
          long mixed = left ^ (Bits.mix(seed + (right * ROUNDS + round) * Bits.GAMMA) & mask);
          left = right;
          right = mixed;
        }
        value = (left << half) | right;
      } while (value >= size);
      return value;
    }
  }
}
