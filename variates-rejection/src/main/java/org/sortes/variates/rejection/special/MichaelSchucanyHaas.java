package org.sortes.variates.rejection.special;

import com.google.auto.service.AutoService;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.SamplingMethod;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.sampling.WordSampler;
import org.sortes.distributions.InverseGaussian;
import org.sortes.kernels.Bits;
import org.sortes.kernels.NormalZiggurat;

/**
 * Michael, Schucany and Haas (1976), from exactly two words: a normal Z and a uniform U.
 *
 * <p>The equation shape (x &minus; mean)<sup>2</sup> = Z<sup>2</sup> mean<sup>2</sup> x has the
 * roots mean/D and mean&middot;D, and the larger is taken with probability 1/(1 + D). The published
 * formula for the smaller root cancels when the shape is small. This one has only sums: D = (s +
 * sqrt(1 + s<sup>2</sup>))<sup>2</sup> with s = |Z| sqrt(mean/(4 shape)).
 */
@AutoService(SamplingMethod.class)
public final class MichaelSchucanyHaas implements SamplingMethod {

  @Override
  public String id() {
    return "michael-schucany-haas";
  }

  @Override
  public String description() {
    return "Inverse Gaussian values as one of the two roots of a chi-squared value";
  }

  @Override
  public boolean supports(Distribution distribution) {
    return distribution instanceof InverseGaussian;
  }

  @Override
  public Sampler sampler(Distribution distribution, UniformSource source) {
    return new Roots((InverseGaussian) distribution, source, id());
  }

  private static final class Roots extends WordSampler {
    /**
     * Beyond this spread D = 4 s^2 to rounding and the larger root is never taken, so the value is
     * shape/Z^2 whatever the mean. Lowering the mean to match keeps D finite.
     */
    private static final double MAX_SPREAD = 0x1p300;

    private final InverseGaussian law;
    private final double mean;
    private final double spread;

    Roots(InverseGaussian law, UniformSource source, String method) {
      super(law, source, method, 2);
      this.law = law;
      spread = Math.min(MAX_SPREAD, Math.sqrt(law.mean()) / Math.sqrt(law.shape()) / 2);
      mean = spread < MAX_SPREAD ? law.mean() : law.shape() * (4 * spread * spread);
    }

    private double root(long first, long second) {
      double s = Math.abs(NormalZiggurat.of(first)) * spread;
      double sum = s + Math.sqrt(1 + s * s);
      double d = sum * sum;
      // The choice is a toss-up, so a mask beats a branch.
      long larger = Double.doubleToRawLongBits(Bits.unit(second) * (1 + d) - 1) >> 63;
      double x =
          Double.longBitsToDouble(
              (Double.doubleToRawLongBits(mean * d) & larger)
                  | (Double.doubleToRawLongBits(mean / d) & ~larger));
      return x > Double.MAX_VALUE ? Double.MAX_VALUE : x;
    }

    @Override
    public double sample() {
      return root(source.nextLong(), source.nextLong());
    }

    @Override
    protected void transform(long[] words, double[] values, int from, int count) {
      for (int i = 0; i < count; i++) {
        values[from + i] = root(words[2 * i], words[2 * i + 1]);
      }
    }

    @Override
    public Sampler withSource(UniformSource other) {
      return new Roots(law, other, method());
    }
  }
}
