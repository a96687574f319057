package org.sortes.variates.rejection.strips;

import com.google.auto.service.AutoService;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.SamplingMethod;
import org.sortes.api.UniformSource;

/**
 * Any density from one word a value, exactly, after Ahrens' table method and McFarland's ziggurat.
 *
 * <p>A {@link Layout} puts rectangles of equal area side by side under the density. A word chooses
 * one and a point in it, with no test. The few slots that have no rectangle stand for the {@link
 * Remainder}, which is sampled by rejection.
 */
@AutoService(SamplingMethod.class)
public final class Strips implements SamplingMethod {
  static final String ID = "strips";

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String description() {
    return "Any density exactly, from a table of rectangles under it: one word a value";
  }

  @Override
  public boolean supports(Distribution distribution) {
    return !distribution.isDiscrete();
  }

  @Override
  public Sampler sampler(Distribution distribution, UniformSource source) {
    try {
      return new StripSampler(distribution, source, Layout.of(distribution));
    } catch (IllegalArgumentException reason) {
      throw new IllegalArgumentException(
          "the method strips cannot sample " + distribution + ": " + reason.getMessage(), reason);
    }
  }
}
