package org.sortes.variates.rejection.strips;

import java.util.function.LongToDoubleFunction;
import org.sortes.api.Distribution;
import org.sortes.kernels.AliasTable;
import org.sortes.kernels.Bits;

/**
 * The value of a word that misses the strips, by rejection from the {@linkplain Region regions}.
 * Each trial chooses a region by its area, so the areas under the density need not be known. The
 * trials draw from a SplitMix64 generator seeded by the word. It is immutable.
 */
final class Remainder implements LongToDoubleFunction {
  /** The set-up refuses regions whose trials succeed less often. */
  private static final double LEAST_SUCCESS = 1.0 / 32;

  /** At that rate, this many fail together for less than one word in 2^180. */
  private static final int MAX_TRIALS = 4000;

  private final Region[] regions;
  private final AliasTable choice;
  private final double lower;
  private final double upper;

  Remainder(Distribution distribution, Layout layout) {
    regions = layout.regions.toArray(Region[]::new);
    double[] areas = new double[regions.length];
    double total = 0;
    for (int i = 0; i < areas.length; i++) {
      areas[i] = regions[i].area();
      total += areas[i];
    }
    if (!(total > 0 && total * LEAST_SUCCESS <= layout.missed())) {
      throw new IllegalArgumentException("its density is too steep to be covered by boxes");
    }
    choice = AliasTable.of(areas);
    lower = Math.max(distribution.lowerBound(), -Double.MAX_VALUE);
    upper = Math.min(distribution.upperBound(), Double.MAX_VALUE);
  }

  @Override
  public double applyAsDouble(long word) {
    long state = word;
    for (int trial = 0; trial < MAX_TRIALS; trial++) {
      Region region = regions[choice.index(Bits.mix(state += Bits.GAMMA))];
      double u = Bits.unit(Bits.mix(state += Bits.GAMMA));
      double x = region.trial(u, Bits.unit(Bits.mix(state += Bits.GAMMA)));
      if (!Double.isNaN(x)) {
        return x < lower ? lower : x > upper ? upper : x;
      }
    }
    throw new IllegalStateException("strips rejected " + MAX_TRIALS + " points in a row");
  }
}
