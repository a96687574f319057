package org.sortes.variates.normal.classical;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Parameter;
import org.sortes.api.Sampler;
import org.sortes.api.SamplingMethod;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;
import org.sortes.distributions.family.Simple;
import org.sortes.distributions.family.Variable;

/**
 * The sum of n uniforms, less its mean n/2, over its standard deviation sqrt(n/12). Its true
 * distribution is Irwin and Hall's, whose tails are too light and end at sqrt(3n) standard
 * deviations.
 */
@AutoService(SamplingMethod.class)
public final class SumOfUniforms implements SamplingMethod {
  /** Twelve uniforms have a variance of 1. */
  private static final int USUAL = 12;

  private static final Parameter TERMS = Parameter.whole("n", 1, 1_000_000).withDefault(USUAL);

  private final int terms;

  /** The method with twelve terms. */
  public SumOfUniforms() {
    this(USUAL);
  }

  private SumOfUniforms(int terms) {
    this.terms = terms;
  }

  @Override
  public String id() {
    return "sum-of-uniforms";
  }

  @Override
  public String description() {
    return "A standardised sum of n uniforms: only roughly normal";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(TERMS);
  }

  @Override
  public SamplingMethod configure(Spec spec) {
    return new SumOfUniforms((int) TERMS.read(spec));
  }

  @Override
  public boolean supports(Distribution distribution) {
    return Variable.of(distribution) instanceof Simple.Normal;
  }

  @Override
  public Sampler sampler(Distribution distribution, UniformSource source) {
    Simple.Normal normal = (Simple.Normal) Variable.of(distribution);
    String name = terms == USUAL ? id() : Spec.of(id()).with("n", terms).toString();
    return Sampler.fromFunction(
        distribution, source, name, from -> PairSampler.scaled(normal, standardised(from)));
  }

  private double standardised(UniformSource source) {
    double sum = 0;
    for (int i = 0; i < terms; i++) {
      sum += source.nextUniform();
    }
    return (sum - terms / 2.0) / Math.sqrt(terms / 12.0);
  }
}
