package org.sortes.variates.rejection.discrete;

import com.google.auto.service.AutoService;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.SamplingMethod;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.sampling.WholeSampler;
import org.sortes.distributions.family.Simple;
import org.sortes.distributions.family.Variable;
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
    return Variable.of(distribution) instanceof Simple.WholeNumber;
  }

  @Override
  public Sampler sampler(Distribution distribution, UniformSource source) {
    if (Variable.of(distribution) instanceof Simple.WholeNumber range) {
      return new UniformSampler(distribution, range, source);
    }
    throw Draw.unsupported(ID, distribution);
  }

  private static final class UniformSampler extends WholeSampler {
    private final Simple.WholeNumber range;
    private final UniformDraw draw;
    private final WholeConverter converter;

    UniformSampler(Distribution distribution, Simple.WholeNumber range, UniformSource source) {
      super(distribution, source, ID, 1);
      this.range = range;
      draw = new UniformDraw(range.min(), range.max());
      converter = new WholeConverter(range.min(), range.max());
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

    /** A word that is rejected costs another. */
    @Override
    public int drawsPerValue() {
      return -1;
    }

    @Override
    public Sampler withSource(UniformSource other) {
      return new UniformSampler(distribution(), range, other);
    }
  }
}
