package org.sortes.variates.rejection.discrete;

import com.google.auto.service.AutoService;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.SamplingMethod;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.sampling.WholeSampler;
import org.sortes.distributions.DiscreteUniform;
import org.sortes.kernels.WholeConverter;

/** The default of the discrete uniform: a {@link UniformDraw}, in bulk. */
@AutoService(SamplingMethod.class)
public final class Lemire implements SamplingMethod {
  private static final String ID = "lemire";

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String description() {
    return "Uniform whole numbers without bias, by one multiplication and a rare rejection";
  }

  @Override
  public boolean supports(Distribution distribution) {
    return distribution instanceof DiscreteUniform;
  }

  @Override
  public Sampler sampler(Distribution distribution, UniformSource source) {
    if (distribution instanceof DiscreteUniform law) {
      return new UniformSampler(law, source);
    }
    throw Curves.unsupported(ID, distribution);
  }

  private static final class UniformSampler extends WholeSampler {
    private final DiscreteUniform law;
    private final UniformDraw draw;
    private final WholeConverter converter;

    UniformSampler(DiscreteUniform law, UniformSource source) {
      super(law, source, ID, 1);
      this.law = law;
      draw = new UniformDraw(law.min(), law.max());
      converter = new WholeConverter(law.min(), law.max());
    }

    @Override
    public double sample() {
      return (double) sampleLong();
    }

    @Override
    public long sampleLong() {
      return draw.nextLong(source);
    }

    @Override
    protected void transform(long[] words, double[] values, int from, int count) {
      toWholes(words, count);
      converter.convert(words, values, from, count);
    }

    @Override
    protected void toInts(long[] words, int[] values, int from, int count) {
      if (!draw.toInts(words, values, from, count)) {
        super.toInts(words, values, from, count);
      }
    }

    /** The words of a chunk give at most as many values, so none has been read ahead. */
    @Override
    protected void toWholes(long[] words, int count) {
      for (int i = draw.toValues(words, count); i < count; i++) {
        words[i] = draw.nextLong(source);
      }
    }

    @Override
    public Sampler withSource(UniformSource other) {
      return new UniformSampler(law, other);
    }
  }
}
