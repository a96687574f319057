package org.sortes.variates.inverse.combined;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Objects;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.sampling.BaseSampler;
import org.sortes.api.internal.sampling.WordSampler;
import org.sortes.distributions.Affine;
import org.sortes.kernels.Transform;

/** Maps the values of a sampler of the base. One that overflows becomes the largest double. */
final class AffineSampler extends BaseSampler {
  private final Affine affine;
  private final Sampler base;
  private final Transform map;

  AffineSampler(Affine affine, Sampler base, String method) {
    super(affine, base.source(), method);
    this.affine = affine;
    this.base = base;
    map =
        Transform.IDENTITY
            .affine(affine.shift(), affine.scale())
            .clamp(-Double.MAX_VALUE, Double.MAX_VALUE);
  }

  @Override
  public double sample() {
    return map.apply(base.sample());
  }

  @Override
  public void fill(double[] values, int from, int to) {
    Objects.checkFromToIndex(from, to, values.length);
    for (int at = from; at < to; ) {
      int end = at + Math.min(WordSampler.CHUNK, to - at);
      base.fill(values, at, end);
      map.apply(values, at, end);
      at = end;
    }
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
  public Sampler withSource(UniformSource other) {
    return new AffineSampler(affine, base.withSource(other), method());
  }

  @Override
  public Map<String, Double> diagnostics() {
    return base.diagnostics();
  }
}
