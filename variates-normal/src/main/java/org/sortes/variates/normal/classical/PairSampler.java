package org.sortes.variates.normal.classical;

import java.util.function.BiConsumer;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.sampling.BaseSampler;
import org.sortes.distributions.family.Simple;
import org.sortes.distributions.family.Variable;

/** Hands out one by one the standard normal values that a method makes in pairs. */
final class PairSampler extends BaseSampler {
  private final Simple.Normal normal;
  private final BiConsumer<UniformSource, double[]> drawPair;
  private final double[] pair = new double[2];
  private boolean secondWaits;

  PairSampler(
      Distribution distribution,
      UniformSource source,
      String method,
      BiConsumer<UniformSource, double[]> drawPair) {
    super(distribution, source, method);
    normal = (Simple.Normal) Variable.of(distribution);
    this.drawPair = drawPair;
  }

  /** The value of {@code normal} at the standard score {@code z}, or the nearest finite one. */
  static double scaled(Simple.Normal normal, double z) {
    return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, normal.mean() + normal.sd() * z));
  }

  @Override
  public double sample() {
    if (!secondWaits) {
      drawPair.accept(source, pair);
    }
    secondWaits = !secondWaits;
    return scaled(normal, pair[secondWaits ? 0 : 1]);
  }

  @Override
  public Sampler withSource(UniformSource other) {
    return new PairSampler(distribution(), other, method(), drawPair);
  }
}
