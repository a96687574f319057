package org.sortes.variates.normal.classical;

import com.google.auto.service.AutoService;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.SamplingMethod;
import org.sortes.api.UniformSource;
import org.sortes.distributions.family.Simple;
import org.sortes.distributions.family.Variable;

/**
 * Marsaglia and Bray (1964): draw V<sub>i</sub> = 2U<sub>i</sub> &minus; 1 until S =
 * V<sub>1</sub><sup>2</sup> + V<sub>2</sub><sup>2</sup> is in (0, 1), then give each V<sub>i</sub>
 * sqrt(&minus;2 ln S / S) in turn. A pair takes 8/&pi; uniforms on average.
 */
@AutoService(SamplingMethod.class)
public final class Polar implements SamplingMethod {
  /** A sound source misses this often in a row once in 10^66 pairs. */
  private static final int MAX_TRIALS = 100;

  @Override
  public String id() {
    return "polar";
  }

  @Override
  public String description() {
    return "A pair of normal values from a random point in the unit disc";
  }

  @Override
  public boolean supports(Distribution distribution) {
    return Variable.of(distribution) instanceof Simple.Normal;
  }

  @Override
  public Sampler sampler(Distribution distribution, UniformSource source) {
    return new PairSampler(distribution, source, id(), Polar::pair);
  }

  private static void pair(UniformSource source, double[] pair) {
    for (int trial = 0; trial < MAX_TRIALS; trial++) {
      double v1 = 2 * source.nextUniform() - 1;
      double v2 = 2 * source.nextUniform() - 1;
      double s = v1 * v1 + v2 * v2;
      if (s > 0 && s < 1) {
        double factor = Math.sqrt(-2 * StrictMath.log(s) / s);
        pair[0] = v1 * factor;
        pair[1] = v2 * factor;
        return;
      }
    }
    throw new IllegalStateException(
        MAX_TRIALS + " points in a row from " + source + " missed the unit disc");
  }
}
