package org.sortes.variates.rejection.special;

import com.google.auto.service.AutoService;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.SamplingMethod;
import org.sortes.api.UniformSource;
import org.sortes.distributions.VonMises;
import org.sortes.kernels.Bits;
import org.sortes.kernels.Elementary;

/**
 * Best and Fisher (1979). A trial takes two words, and succeeds at least 65% of the time.
 *
 * <p>The published steps take the arc cosine of a number that tends to 1 as kappa grows. Here the
 * same proposal is written as tan(&theta;/2) = &gamma;C for a standard Cauchy C, which has no
 * cancellation at any kappa. With their r = (1 + sqrt(1 + 4&kappa;<sup>2</sup>))/(2&kappa;) and d =
 * &kappa;(r &minus; 1), it has &gamma;<sup>2</sup> = d/(d + 2&kappa;), and their c = &kappa;(r
 * &minus; cos &theta;) is d + 2&kappa; sin<sup>2</sup>(&theta;/2).
 */
@AutoService(SamplingMethod.class)
public final class BestFisher implements SamplingMethod {

  @Override
  public String id() {
    return "best-fisher";
  }

  @Override
  public String description() {
    return "Von Mises values by rejection from a wrapped Cauchy distribution";
  }

  @Override
  public boolean supports(Distribution distribution) {
    return distribution instanceof VonMises;
  }

  @Override
  public Sampler sampler(Distribution distribution, UniformSource source) {
    return new Angles((VonMises) distribution, source, id());
  }

  private static final class Angles extends TrialSampler {
    private final VonMises law;
    private final double d;
    private final double gamma;

    /** 2 kappa gamma^2, which stays below 1. */
    private final double growth;

    Angles(VonMises law, UniformSource source, String method) {
      super(law, source, method, 2);
      this.law = law;
      double kappa = law.kappa();
      // Where the square overflows, the fraction is far below the rounding of the sum.
      d = (1 + 1 / (Math.sqrt(1 + 4 * kappa * kappa) + 2 * kappa)) / 2;
      gamma = Math.sqrt(d / 2) / Math.sqrt(d / 2 + kappa);
      growth = d * (kappa / (d / 2 + kappa));
    }

    @Override
    double trial(long first, long second) {
      double u = Bits.unit(first);
      double cauchy = Elementary.sinPi(u - 0.5) / Elementary.sinPi(Math.min(u, 1 - u));
      double tangent = gamma * cauchy;
      double c = d + growth * cauchy * cauchy / (1 + tangent * tangent);
      double v = Bits.unit(second);
      return v < c * (2 - c) || v <= c * Elementary.exp(1 - c)
          ? law.mean() + 2 * StrictMath.atan(tangent)
          : Double.NaN;
    }

    @Override
    public Sampler withSource(UniformSource other) {
      return new Angles(law, other, method());
    }
  }
}
