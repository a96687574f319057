package org.sortes.variates.rejection.discrete;

import org.sortes.api.UniformSource;
import org.sortes.kernels.Elementary;

/**
 * A Zipf value by rejection from steps an octave wide. The step over 2<sup>j</sup> to
 * 2<sup>j+1</sup> &minus; 1 has area 2<sup>j(1&minus;s)</sup>, so j is a truncated geometric value,
 * found by inversion, and the rest of k is j random bits. About half the trials or more succeed.
 */
final class ZipfDraw implements Draw {
  private static final double LOG_2 = Elementary.log(2);

  private final long n;
  private final double exponent;
  private final int octaves;

  /** ln of the ratio of the areas of successive steps. */
  private final double growth;

  private final double span;

  ZipfDraw(long n, double exponent) {
    this.n = n;
    this.exponent = exponent;
    octaves = Long.SIZE - Long.numberOfLeadingZeros(n);
    growth = (1 - exponent) * LOG_2;
    span = Elementary.expm1(growth * octaves);
  }

  @Override
  public long nextLong(UniformSource source) {
    for (int trial = 0; trial < MAX_TRIALS; trial++) {
      double u = source.nextUniform();
      double position = growth == 0 ? u * octaves : Elementary.log1p(u * span) / growth;
      int octave = Math.min(octaves - 1, (int) position);
      if (octave == 0) {
        return 1;
      }
      long start = 1L << octave;
      long k = start + (source.nextLong() >>> (Long.SIZE - octave));
      if (k <= n
          && Elementary.log(source.nextUniform())
              <= -exponent * Elementary.log((double) k / (double) start)) {
        return k;
      }
    }
    throw Draw.exhausted(MAX_TRIALS);
  }
}
