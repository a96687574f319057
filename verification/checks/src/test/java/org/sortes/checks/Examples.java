package org.sortes.checks;

import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Engine;
import org.sortes.api.Family;
import org.sortes.api.Provider;
import org.sortes.api.Providers;
import org.sortes.api.SamplingMethod;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;

/** What each discovered provider is tried on. A provider without an example fails the tests. */
final class Examples {
  static final List<String> DISTRIBUTIONS =
      """
      normal(mean=1, sd=2)
      gamma(shape=3, rate=0.2)
      gamma(shape=0.3, scale=2)
      exponential(rate=4)
      uniform(min=-1, max=3)
      power(exponent=2.5, scale=2)
      lognormal(meanlog=1, sdlog=0.5)
      beta(alpha=2, beta=4)
      beta(alpha=0.5, beta=0.7)
      beta(alpha=3, beta=0.6)
      irwin-hall(n=12)
      chi-squared(df=5)
      student-t(df=7, location=1, scale=2)
      student-t(df=1.5)
      f(df1=5, df2=12)
      f(df1=1, df2=1.5)
      cauchy(location=1, scale=2)
      laplace(location=1, scale=2)
      logistic(location=1, scale=2)
      levy(location=1, scale=2)
      gumbel(location=1, scale=2)
      weibull(shape=1.5, scale=2)
      log-logistic(shape=5, scale=2)
      inverse-gamma(shape=6, scale=2)
      inverse-gamma(shape=0.7, scale=2)
      pareto(shape=5, scale=2)
      rayleigh(scale=2)
      triangular(min=0, mode=1, max=3)
      pert(min=0, mode=1, max=3)
      trapezoidal(a=0, b=1, c=2, d=4)
      log-uniform(min=1, max=100)
      nakagami(shape=2, spread=3)
      nakagami(shape=0.6, spread=3)
      folded-normal(mean=1, sd=2)
      inverse-gaussian(mean=1, shape=2)
      von-mises(mean=1, kappa=2)
      gev(location=1, scale=2, shape=0.1)
      gev(location=1, scale=2, shape=-0.3)
      gpd(location=1, scale=2, shape=0.1)
      gpd(location=1, scale=2, shape=-0.3)
      johnson-su(gamma=1, delta=2, location=0, scale=1)
      noncentral-chi-squared(df=3, ncp=2)
      noncentral-chi-squared(df=0.6, ncp=5)
      noncentral-t(df=7, ncp=1)
      noncentral-f(df1=3, df2=12, ncp=2)
      beta-prime(alpha=2, beta=6, scale=3)
      skew-normal(location=1, scale=2, shape=4)
      generalized-normal(location=1, scale=2, shape=1.5)
      johnson-sb(gamma=1, delta=2, location=-1, scale=4)
      stable(alpha=1.5, beta=0.5, location=1, scale=2)
      stable(alpha=1, beta=-0.7, location=1, scale=2)
      stable(alpha=0.6, beta=1, location=0, scale=1)
      normal-inverse-gaussian(alpha=2, beta=1, location=1, scale=2)
      burr(c=2, k=3, scale=2)
      generalized-gamma(shape=2, power=1.5, scale=3)
      generalized-gamma(shape=0.7, power=-8, scale=3)
      gompertz(shape=0.1, scale=2)
      birnbaum-saunders(shape=0.5, scale=2)
      frechet(shape=5, scale=2)
      lomax(shape=5, scale=2)
      rice(nu=2, sigma=1.5)
      chi(df=3)
      half-normal(scale=2)
      kumaraswamy(a=2, b=5)
      logit-normal(meanlogit=0.3, sdlogit=2)
      hypoexponential(rates=[1, 3, 3])
      metalog(0.1: 80, 0.5: 100, 0.9: 150, lower=0)
      piecewise(0: 0, 10: 0.6, 12: 0.6, 25: 1)
      zeta(exponent=4.5)
      zeta(exponent=1.9)
      skellam(mean1=3, mean2=7)
      poisson-binomial(p=[0.1, 0.5, 0.9, 1, 0.35])
      com-poisson(lambda=20, nu=2)
      constant(value=3)
      poisson(mean=3)
      poisson(mean=1e7)
      binomial(n=100, p=0.3)
      binomial(n=1e12, p=0.7)
      bernoulli(p=0.3)
      geometric(p=0.2)
      negative-binomial(r=2.5, p=0.3)
      hypergeometric(population=500, successes=200, draws=50)
      discrete-uniform(min=-3, max=96)
      zipf(n=1000, exponent=1.2)
      logarithmic(p=0.7)
      beta-binomial(n=50, alpha=2, beta=3)
      categorical(1: 0.2, 2: 0.15, 3.5: 0.25, 4: 0.4)
      truncate(gamma(shape=2, rate=1), lower=5)
      truncate(normal(mean=0, sd=1), lower=10, upper=11)
      truncate(poisson(mean=3), lower=1)
      mix(0.5: normal(mean=30, sd=10), 0.5: normal(mean=80, sd=20))
      mix(1: normal(mean=1, sd=2), 2: uniform(min=20, max=21))
      mix(0.3: poisson(mean=0), 0.7: exponential(rate=1))
      affine(gamma(shape=3, rate=1), shift=1, scale=-2)
      clamp(lognormal(meanlog=1, sdlog=0.5), lower=2, upper=5)
      clamp(poisson(mean=3), upper=4)
      zero-inflated(gamma(shape=2, rate=1), p=0.3)
      zero-inflated(poisson(mean=3), p=0.2)
      match(gamma, mean=15, sd=5)
      density(f="20*x*(1-x)^3", lower=0, upper=1)
      """
          .lines()
          .toList();

  /** Their functions take tens of microseconds, so only their default methods are tried on them. */
  static final String COSTLY =
      "(stable|noncentral-.|noncentral-chi-squared|rice|normal-inverse-gaussian)\\(.*";

  private Examples() {}

  static List<String> of(Family family) {
    List<String> specs =
        DISTRIBUTIONS.stream().filter(spec -> Spec.parse(spec).id().equals(family.id())).toList();
    return atLeastOne(specs, family);
  }

  /** Every example that the method takes. The pins record which those are, so none can drop out. */
  static List<String> of(SamplingMethod method) {
    List<String> specs =
        DISTRIBUTIONS.stream().filter(spec -> takes(method, Distribution.parse(spec))).toList();
    return atLeastOne(specs, method);
  }

  private static List<String> atLeastOne(List<String> specs, Provider provider) {
    if (specs.isEmpty()) {
      throw new AssertionError("there is no example for " + provider.id());
    }
    return specs;
  }

  private static boolean takes(SamplingMethod method, Distribution distribution) {
    if (!method.supports(distribution)) {
      return false;
    }
    if (distribution.toString().matches(COSTLY)) {
      return method.id().equals(distribution.defaultMethod());
    }
    // Only the set-up of these two can tell whether an envelope exists.
    if (List.of("rejection", "tdr").contains(method.id())) {
      try {
        method.sampler(distribution, UniformSource.seeded(1));
      } catch (IllegalArgumentException noEnvelope) {
        return false;
      }
    }
    return true;
  }

  static List<String> engines() {
    return Providers.engines().all().stream()
        .map(Engine::id)
        .map(
            id ->
                id.equals("lcg") ? "lcg(a=6364136223846793005, c=1442695040888963407, m=2^64)" : id)
        .toList();
  }
}
