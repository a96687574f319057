package org.sortes.variates.rejection.envelope;

import com.google.auto.service.AutoService;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.SamplingMethod;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.sampling.BaseSampler;

/**
 * Transformed density rejection (H&ouml;rmann 1995) with T(f) = &minus;1/sqrt(f), which covers
 * every log-concave density and tails as heavy as Cauchy's. A trial takes two uniforms, and at
 * least 99.5% of trials succeed without a look at the density.
 */
@AutoService(SamplingMethod.class)
public final class Tdr implements SamplingMethod {

  @Override
  public String id() {
    return "tdr";
  }

  @Override
  public String description() {
    return "Transformed density rejection: exact and automatic where -1/sqrt(f) is concave";
  }

  @Override
  public boolean supports(Distribution distribution) {
    return distribution.kind() == Distribution.Kind.CONTINUOUS;
  }

  @Override
  public Sampler sampler(Distribution distribution, UniformSource source) {
    return new Trials(distribution, source, id(), new SecantHull(distribution).hat());
  }

  private static final class Trials extends BaseSampler {
    private static final int MAX_TRIALS = 100;

    private final Hat hat;
    private long trials;
    private long acceptances;

    Trials(Distribution distribution, UniformSource source, String method, Hat hat) {
      super(distribution, source, method);
      this.hat = hat;
    }

    @Override
    public double sample() {
      for (int i = 0; i < MAX_TRIALS; i++) {
        trials++;
        double x = hat.trial(source.nextUniform(), source.nextUniform());
        if (!Double.isNaN(x)) {
          acceptances++;
          return x;
        }
      }
      throw new IllegalStateException(
          this + " refused " + MAX_TRIALS + " trials in a row from " + source);
    }

    @Override
    public Sampler withSource(UniformSource other) {
      return new Trials(distribution(), other, method(), hat);
    }

    @Override
    public Map<String, Double> diagnostics() {
      Map<String, Double> figures = new LinkedHashMap<>();
      figures.put("trials", (double) trials);
      figures.put("acceptances", (double) acceptances);
      figures.put("pieces", (double) hat.pieces());
      figures.put("squeezeRatio", hat.squeezeRatio());
      return Collections.unmodifiableMap(figures);
    }
  }
}
