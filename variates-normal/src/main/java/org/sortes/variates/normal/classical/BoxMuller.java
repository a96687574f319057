package org.sortes.variates.normal.classical;

import com.google.auto.service.AutoService;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.SamplingMethod;
import org.sortes.api.UniformSource;
import org.sortes.distributions.family.Simple;
import org.sortes.distributions.family.Variable;

/**
 * Box and Muller (1958): with R = sqrt(&minus;2 ln U<sub>1</sub>) and &theta; = 2&pi;U<sub>2</sub>,
 * first R cos &theta; and then R sin &theta;.
 */
@AutoService(SamplingMethod.class)
public final class BoxMuller implements SamplingMethod {

  @Override
  public String id() {
    return "box-muller";
  }

  @Override
  public String description() {
    return "A pair of normal values from a random radius and angle";
  }

  @Override
  public boolean supports(Distribution distribution) {
    return Variable.of(distribution) instanceof Simple.Normal;
  }

  @Override
  public Sampler sampler(Distribution distribution, UniformSource source) {
    return new PairSampler(distribution, source, id(), BoxMuller::pair);
  }

  private static void pair(UniformSource source, double[] pair) {
    double radius = Math.sqrt(-2 * StrictMath.log(source.nextUniform()));
    double angle = 2 * Math.PI * source.nextUniform();
    pair[0] = radius * StrictMath.cos(angle);
    pair[1] = radius * StrictMath.sin(angle);
  }
}
