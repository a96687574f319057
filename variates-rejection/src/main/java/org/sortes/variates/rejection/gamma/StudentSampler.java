package org.sortes.variates.rejection.gamma;

import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.distributions.StudentT;
import org.sortes.kernels.NormalZiggurat;

/** Z &radic;(a/G) for a gamma G of shape a = df/2. The word for Z follows those for G. */
final class StudentSampler extends ScratchSampler {
  private final StudentT student;
  private final GammaPower spread;

  StudentSampler(StudentT student, UniformSource source) {
    super(student, source, GammaKernel.words(student.df() / 2) + 1);
    this.student = student;
    double shape = student.df() / 2;
    spread = new GammaPower(shape, GammaPower.Exponent.MINUS_HALF, Math.sqrt(shape));
  }

  @Override
  public double sample() {
    return spread.draw(source) * NormalZiggurat.of(source.nextLong());
  }

  @Override
  protected void transform(long[] words, double[] values, int from, int count) {
    int stride = spread.words() + 1;
    spread.fill(words, stride, values, from, count, scratch());
    for (int i = 0; i < count; i++) {
      values[from + i] *= NormalZiggurat.of(words[i * stride + stride - 1]);
    }
  }

  @Override
  public Sampler withSource(UniformSource other) {
    return new StudentSampler(student, other);
  }
}
