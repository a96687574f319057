package org.sortes.gof.empirical;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A stretch of the line on which the data put some probability.
 *
 * @param low its low end, which may be infinite or equal to the high one
 * @param seen how many observations lie in this bin for certain
 */
record Bin(double low, double high, double mass, long seen) {
  double middle() {
    return low / 2 + high / 2;
  }

  boolean isFinite() {
    return Double.isFinite(high - low);
  }

  /** The bins of -X, in ascending order. */
  static List<Bin> mirrored(List<Bin> bins) {
    return IntStream.range(0, bins.size())
        .mapToObj(i -> bins.get(bins.size() - 1 - i))
        .map(bin -> new Bin(0 - bin.high, 0 - bin.low, bin.mass, bin.seen))
        .toList();
  }

  static double mass(List<Bin> bins) {
    return bins.stream().mapToDouble(Bin::mass).sum();
  }
}
