package org.sortes.variates.inverse.combined;

import java.math.BigDecimal;
import java.util.Map;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.sampling.BaseSampler;
import org.sortes.api.internal.sampling.MappedSampler;
import org.sortes.distributions.Affine;
import org.sortes.kernels.Transform;

/** Maps the values of a sampler of the base. One that overflows becomes the largest double. */
final class AffineSampler extends BaseSampler {
  private final Affine affine;
  private final Sampler base;
  private final Sampler mapped;

  AffineSampler(Affine affine, Sampler base, String method) {
    super(affine, base.source(), method);
    this.affine = affine;
    this.base = base;
    Transform map =
        Transform.IDENTITY
            .affine(affine.shift(), affine.scale())
            .clamp(-Double.MAX_VALUE, Double.MAX_VALUE);
    mapped = new MappedSampler(base, map::apply, map::apply);
  }

  @Override
  public double sample() {
    return mapped.sample();
  }

  @Override
  public void fill(double[] values, int from, int to) {
    mapped.fill(values, from, to);
  }

  @Override
  public long sampleLong() {
    if (affine.kind() != Distribution.Kind.INTEGER) {
      return super.sampleLong();
    }
    long x = base.sampleLong();
    double shift = affine.shift();
    double scale = affine.scale();
    if (Math.abs(shift) + Math.abs(scale * (double) x) < 0x1p62) {
      return (long) shift + ((long) scale) * x;
    }
    BigDecimal exact = new BigDecimal(scale).multiply(new BigDecimal(x)).add(new BigDecimal(shift));
    if (exact.toBigInteger().bitLength() >= Long.SIZE) {
      throw new ArithmeticException(affine + " gave " + exact + ", which does not fit a long");
    }
    return exact.longValue();
  }

  @Override
  public int drawsPerValue() {
    return drawsPerValue(base);
  }

  @Override
  public Sampler withSource(UniformSource other) {
    return new AffineSampler(affine, base.withSource(other), method());
  }

  @Override
  public Map<String, Double> diagnostics() {
    return base.diagnostics();
  }
}
