package org.sortes.variates.inverse.combined;

import java.util.Map;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.sampling.BaseSampler;
import org.sortes.api.internal.sampling.MappedSampler;
import org.sortes.distributions.Clamped;
import org.sortes.kernels.Transform;

/** Clamps the values of a sampler of the base. */
final class ClampedSampler extends BaseSampler {
  private final Clamped clamped;
  private final Sampler base;
  private final Sampler mapped;

  /** Whether whole values must stay longs throughout, since a double could round them. */
  private final boolean needsLongs;

  ClampedSampler(Clamped clamped, Sampler base, String method) {
    super(clamped, base.source(), method);
    this.clamped = clamped;
    this.base = base;
    Transform map = Transform.IDENTITY.clamp(clamped.lower(), clamped.upper());
    mapped = new MappedSampler(base, map::apply, map::apply);
    needsLongs =
        clamped.kind() == Distribution.Kind.INTEGER
            && clamped.base().kind() == Distribution.Kind.INTEGER
            && Math.max(-clamped.lowerBound(), clamped.upperBound()) > 0x1p53;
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
    return needsLongs
        ? Math.min(Math.max(base.sampleLong(), (long) clamped.lower()), (long) clamped.upper())
        : super.sampleLong();
  }

  @Override
  public int drawsPerValue() {
    return drawsPerValue(base);
  }

  @Override
  public Sampler withSource(UniformSource other) {
    return new ClampedSampler(clamped, base.withSource(other), method());
  }

  @Override
  public Map<String, Double> diagnostics() {
    return base.diagnostics();
  }
}
