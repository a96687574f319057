package org.sortes.variates.inverse.discrete;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.Objects;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.SamplingMethod;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.sampling.BaseSampler;

/** {@code repetition}: the one value of a distribution that has no other. It takes no uniforms. */
@AutoService(SamplingMethod.class)
public final class Repetition implements SamplingMethod {
  private static final String ID = "repetition";

  /** For {@link java.util.ServiceLoader}. */
  public Repetition() {}

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String description() {
    return "The value of a distribution that has only one";
  }

  /** From 2^53 on, several whole numbers can share one double. */
  @Override
  public boolean supports(Distribution distribution) {
    double value = distribution.lowerBound();
    return distribution.isDiscrete()
        && value == distribution.upperBound()
        && (Math.abs(value) < 0x1p53 || distribution.variance() == 0);
  }

  @Override
  public Sampler sampler(Distribution distribution, UniformSource source) {
    return new Repeater(distribution, source);
  }

  private static final class Repeater extends BaseSampler {
    private final double value;

    Repeater(Distribution distribution, UniformSource source) {
      super(distribution, source, ID);
      value = distribution.lowerBound();
    }

    @Override
    public double sample() {
      return value;
    }

    @Override
    public void fill(double[] values, int from, int to) {
      Objects.checkFromToIndex(from, to, values.length);
      Arrays.fill(values, from, to, value);
    }

    @Override
    public Sampler withSource(UniformSource other) {
      return new Repeater(distribution(), other);
    }
  }
}
