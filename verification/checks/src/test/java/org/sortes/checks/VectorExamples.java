package org.sortes.checks;

import java.util.List;
import java.util.stream.Stream;

/** What the random vectors and copulas are tried on. A provider without one fails the tests. */
final class VectorExamples {
  static final List<String> VECTORS =
      """
      multinormal(mean=[1, 2], covariance=[[1, 0.5], [0.5, 2]])
      multinormal(covariance=[[4, 1, 0, 1, 5], [1, 2, 0, 0, 3], [0, 0, 1, 0, 0], [1, 0, 0, 3, 1], [5, 3, 0, 1, 8]])
      multinormal(covariance=[[1, 1, 0], [1, 1, 1], [0, 1, 1]], repair=true)
      multi-t(df=5, location=[1, 2, 3], scale=[[1, 0.5, 0], [0.5, 2, 1], [0, 1, 3]])
      multi-t(df=0.3, scale=[[1, -0.5], [-0.5, 1]])
      dirichlet(alpha=[1, 2, 3])
      dirichlet(alpha=[0.02, 0.5, 4])
      multinomial(n=10, p=[0.2, 0.3, 0.5])
      multinomial(n=1000, p=[0.6, 0.03, 0.001, 0.369])
      sphere(dimension=3)
      ball(dimension=2)
      joint("a": lognormal(meanlog=1, sdlog=0.5), "b": gamma(shape=3, scale=10), copula=gaussian(spearman=0.6))
      joint(pert(min=0, mode=1, max=3), weibull(shape=1.5, scale=2), copula=t(df=4, kendall=0.3))
      joint(poisson(mean=3), zero-inflated(gamma(shape=2, rate=1), p=0.2), copula=clayton(theta=2))
      path(gbm(start=100, drift=0.05, volatility=0.2), until=1, steps=5)
      """
          .lines()
          .toList();

  /** Of three variables. These are pinned. */
  static final List<String> COPULAS =
      """
      independent
      gaussian(spearman=[[1, 0.5, -0.2], [0.5, 1, 0.7], [-0.2, 0.7, 1]], repair=true)
      t(df=3, kendall=0.4)
      clayton(theta=2)
      gumbel(theta=2)
      frank(theta=5)
      """
          .lines()
          .toList();

  /** The ends of the ranges, and where the plain formulas fail, for three variables. */
  static final List<String> HARD_COPULAS =
      """
      gaussian(correlation=-0.5)
      t(df=0.05, correlation=0.2)
      clayton(theta=-0.5)
      clayton(theta=-0.2)
      clayton(theta=1e-20)
      clayton(theta=1e4)
      gumbel(theta=1.000000000001)
      gumbel(theta=1.05)
      gumbel(theta=1e4)
      gumbel(theta=1e300)
      frank(theta=1e-20)
      frank(theta=38)
      frank(theta=800)
      frank(theta=1e300)
      """
          .lines()
          .toList();

  /** The same for two. */
  static final List<String> HARD_PAIRS =
      """
      gaussian(spearman=1)
      gaussian(correlation=-0.999999)
      t(df=1e300, kendall=0.5)
      t(df=1, kendall=-1)
      clayton(theta=-1)
      clayton(theta=-0.7)
      clayton(theta=1e300)
      frank(theta=-1e300)
      frank(theta=-38)
      frank(theta=1e-20)
      frank(theta=3)
      frank(theta=1e4)
      """
          .lines()
          .toList();

  private VectorExamples() {}

  /** The vectors, and a joint by each copula. */
  static Stream<String> pinned() {
    String margins = "uniform(min=0, max=1), exponential(rate=1), normal(mean=0, sd=1)";
    return Stream.of(
            VECTORS.stream(),
            COPULAS.stream().map(copula -> "joint(" + margins + ", copula=" + copula + ")"),
            Stream.of(
                "path(ou(start=3, mean=1, rate=0.7, volatility=2), times=[0.1, 1, 5])",
                "path(brownian(start=[0, 1], drift=1, correlation=0.6), until=2, steps=3)",
                "joint(mix(1: normal(mean=0, sd=1), 3: affine(lognormal(meanlog=0, sdlog=1), shift=2)))",
                "joint(poisson(mean=40), bernoulli(p=0.3), copula=frank(kendall=-0.4))"))
        .flatMap(specs -> specs);
  }
}
