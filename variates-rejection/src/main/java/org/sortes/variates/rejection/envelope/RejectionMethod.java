package org.sortes.variates.rejection.envelope;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Parameter;
import org.sortes.api.Sampler;
import org.sortes.api.SamplingMethod;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;
import org.sortes.variates.rejection.Rejection;

/**
 * {@link Rejection} as the spec {@code rejection(proposal=..., bound=...)}. Without a proposal it
 * takes the uniform distribution on a bounded support, and otherwise the Cauchy distribution with
 * the target's median and interquartile range.
 */
@AutoService(SamplingMethod.class)
public final class RejectionMethod implements SamplingMethod {
  private static final Parameter BOUND = Parameter.positive("bound");

  @Override
  public String id() {
    return "rejection";
  }

  @Override
  public String description() {
    return "Rejection from a proposal, with the bound given or found";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.other("proposal"), BOUND);
  }

  @Override
  public SamplingMethod configure(Spec spec) {
    if (spec.names().isEmpty()) {
      return this;
    }
    Rejection method = Rejection.from(Distribution.of(spec.spec("proposal")));
    return spec.has("bound") ? method.withBound(BOUND.read(spec)) : method;
  }

  @Override
  public boolean supports(Distribution distribution) {
    return distribution.kind() == Distribution.Kind.CONTINUOUS;
  }

  @Override
  public Sampler sampler(Distribution distribution, UniformSource source) {
    return Rejection.from(Distribution.of(proposalFor(distribution))).sampler(distribution, source);
  }

  private static Spec proposalFor(Distribution target) {
    if (Double.isFinite(target.lowerBound()) && Double.isFinite(target.upperBound())) {
      return Spec.of("uniform").with("min", target.lowerBound()).with("max", target.upperBound());
    }
    return Spec.of("cauchy")
        .with("location", target.quantile(0.5))
        .with("scale", target.quantile(0.75) / 2 - target.quantile(0.25) / 2);
  }
}
