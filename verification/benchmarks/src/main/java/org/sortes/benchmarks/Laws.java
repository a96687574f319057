package org.sortes.benchmarks;

import static org.sortes.benchmarks.Peers.commons;
import static org.sortes.benchmarks.Peers.commonsDiscrete;
import static org.sortes.benchmarks.Peers.jdk;
import static org.sortes.benchmarks.Peers.ssj;
import static org.sortes.benchmarks.Peers.ssjDiscrete;
import static org.sortes.benchmarks.Peers.statistics;
import static org.sortes.benchmarks.Peers.statisticsDiscrete;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.ChengBetaSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteUniformSampler;
import org.apache.commons.rng.sampling.distribution.GeometricSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.LevySampler;
import org.apache.commons.rng.sampling.distribution.LogNormalSampler;
import org.apache.commons.rng.sampling.distribution.MarsagliaTsangWangDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.StableSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.statistics.distribution.CauchyDistribution;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.FDistribution;
import org.apache.commons.statistics.distribution.FoldedNormalDistribution;
import org.apache.commons.statistics.distribution.GumbelDistribution;
import org.apache.commons.statistics.distribution.LaplaceDistribution;
import org.apache.commons.statistics.distribution.LogUniformDistribution;
import org.apache.commons.statistics.distribution.LogisticDistribution;
import org.apache.commons.statistics.distribution.NakagamiDistribution;
import org.apache.commons.statistics.distribution.ParetoDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.apache.commons.statistics.distribution.TrapezoidalDistribution;
import org.apache.commons.statistics.distribution.TriangularDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;
import org.apache.commons.statistics.distribution.ZipfDistribution;
import org.sortes.distributions.Categorical;
import org.sortes.distributions.Custom;
import umontreal.ssj.probdist.HypoExponentialDistQuick;
import umontreal.ssj.probdist.PiecewiseLinearEmpiricalDist;
import umontreal.ssj.randvar.BernoulliGen;
import umontreal.ssj.randvar.CauchyGen;
import umontreal.ssj.randvar.ChiRatioOfUniformsGen;
import umontreal.ssj.randvar.ChiSquareNoncentralGamGen;
import umontreal.ssj.randvar.ChiSquareNoncentralPoisGen;
import umontreal.ssj.randvar.ConstantGen;
import umontreal.ssj.randvar.FatigueLifeGen;
import umontreal.ssj.randvar.FisherFGen;
import umontreal.ssj.randvar.FrechetGen;
import umontreal.ssj.randvar.GammaAcceptanceRejectionGen;
import umontreal.ssj.randvar.GumbelGen;
import umontreal.ssj.randvar.HypergeometricGen;
import umontreal.ssj.randvar.HypoExponentialGen;
import umontreal.ssj.randvar.InverseFromDensityGen;
import umontreal.ssj.randvar.InverseGammaGen;
import umontreal.ssj.randvar.InverseGaussianMSHGen;
import umontreal.ssj.randvar.JohnsonSBGen;
import umontreal.ssj.randvar.JohnsonSUGen;
import umontreal.ssj.randvar.LaplaceGen;
import umontreal.ssj.randvar.LogarithmicGen;
import umontreal.ssj.randvar.LogisticGen;
import umontreal.ssj.randvar.LoglogisticGen;
import umontreal.ssj.randvar.NegativeBinomialGen;
import umontreal.ssj.randvar.NormalACRGen;
import umontreal.ssj.randvar.NormalInverseGaussianIGGen;
import umontreal.ssj.randvar.ParetoGen;
import umontreal.ssj.randvar.Pearson6Gen;
import umontreal.ssj.randvar.PowerGen;
import umontreal.ssj.randvar.RandomVariateGen;
import umontreal.ssj.randvar.RayleighGen;
import umontreal.ssj.randvar.StudentPolarGen;
import umontreal.ssj.randvar.TriangularGen;
import umontreal.ssj.randvar.WeibullGen;

/** What is sampled in the benchmarks, and by which of the peers' samplers. */
final class Laws {
  private Laws() {}

  /** The rows of the headline figure. */
  static List<Law> main() {
    return List.of(
        Law.of(
            "uniform(min=0, max=1)",
            commons("nextDouble", e -> e::nextDouble),
            jdk(g -> g::nextDouble)),
        Law.of(
            "normal(mean=0, sd=1)",
            commons("ziggurat", ZigguratSampler.NormalizedGaussian::of),
            jdk(g -> g::nextGaussian)),
        Law.of(
            "exponential(rate=1)",
            commons("ziggurat", ZigguratSampler.Exponential::of),
            jdk(g -> g::nextExponential)),
        Law.of(
            "lognormal(meanlog=1, sdlog=0.5)",
            commons(
                "ziggurat",
                e -> LogNormalSampler.of(ZigguratSampler.NormalizedGaussian.of(e), 1, 0.5))),
        Law.of(
            "gamma(shape=0.5, rate=1)",
            commons("Ahrens-Dieter", e -> AhrensDieterMarsagliaTsangGammaSampler.of(e, 0.5, 1)),
            ssj("Ahrens-Dieter", s -> new GammaAcceptanceRejectionGen(s, 0.5, 1))),
        Law.of(
            "gamma(shape=3, rate=1)",
            commons("Marsaglia-Tsang", e -> AhrensDieterMarsagliaTsangGammaSampler.of(e, 3, 1))),
        Law.of("beta(alpha=2, beta=4)", commons("Cheng", e -> ChengBetaSampler.of(e, 2, 4))),
        poisson(3),
        poisson(100),
        Law.of(
            "binomial(n=100, p=0.3)",
            commonsDiscrete(
                "Marsaglia-Tsang-Wang",
                e -> MarsagliaTsangWangDiscreteSampler.Binomial.of(e, 100, 0.3))),
        categorical(256),
        categorical(1_000_000),
        Law.of(
            "density 20x(1-x)^3",
            () -> Custom.fromDensity(Laws::density).on(0, 1).build(),
            ssj(
                "numerical inversion",
                s -> new InverseFromDensityGen(s, Laws::density, 0.25, 1e-10, 5, 0, 1))));
  }

  private static double density(double x) {
    return 20 * x * (1 - x) * (1 - x) * (1 - x);
  }

  private static Law poisson(int mean) {
    return Law.of(
        "poisson(mean=" + mean + ")",
        commonsDiscrete(
            "Marsaglia-Tsang-Wang", e -> MarsagliaTsangWangDiscreteSampler.Poisson.of(e, mean)));
  }

  private static Law categorical(int size) {
    return Law.of(
        "categorical, " + size + " values",
        () -> Categorical.of(IntStream.range(0, size).asDoubleStream().toArray(), weights(size)),
        commonsDiscrete("alias", e -> AliasMethodDiscreteSampler.of(e, weights(size))),
        commonsDiscrete("guide table", e -> GuideTableDiscreteSampler.of(e, weights(size))),
        commonsDiscrete(
            "Marsaglia-Tsang-Wang",
            e -> MarsagliaTsangWangDiscreteSampler.Enumerated.of(e, weights(size))));
  }

  private static double[] weights(int size) {
    double[] weights = new SplittableRandom(1).doubles(size).toArray();
    double total = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(w -> w / total).toArray();
  }

  /** Every other family that a peer has. */
  static List<Law> others() {
    return List.of(
        Law.of("power(exponent=3, scale=2)", ssj("inversion", s -> new PowerGen(s, 0, 2, 3))),
        Law.of("chi-squared(df=5)", statistics(() -> ChiSquaredDistribution.of(5))),
        Law.of(
            "student-t(df=5)",
            statistics(() -> TDistribution.of(5)),
            ssj("polar", s -> new StudentPolarGen(s, 5))),
        Law.of(
            "f(df1=5, df2=10)",
            statistics(() -> FDistribution.of(5, 10)),
            ssj("inversion", s -> new FisherFGen(s, 5, 10))),
        Law.of(
            "cauchy(location=1, scale=2)",
            statistics(() -> CauchyDistribution.of(1, 2)),
            ssj("inversion", s -> new CauchyGen(s, 1, 2))),
        Law.of(
            "laplace(location=1, scale=2)",
            statistics(() -> LaplaceDistribution.of(1, 2)),
            ssj("inversion", s -> new LaplaceGen(s, 1, 2))),
        Law.of(
            "logistic(location=1, scale=2)",
            statistics(() -> LogisticDistribution.of(1, 2)),
            ssj("inversion", s -> new LogisticGen(s, 1, 0.5))),
        Law.of("levy(location=1, scale=2)", commons("ziggurat", e -> LevySampler.of(e, 1, 2))),
        Law.of(
            "gumbel(location=1, scale=2)",
            statistics(() -> GumbelDistribution.of(1, 2)),
            ssj("inversion", s -> new GumbelGen(s, 2, 1))),
        Law.of(
            "weibull(shape=1.5, scale=2)",
            statistics(() -> WeibullDistribution.of(1.5, 2)),
            ssj("inversion", s -> new WeibullGen(s, 1.5, 0.5, 0))),
        Law.of(
            "log-logistic(shape=3, scale=2)", ssj("inversion", s -> new LoglogisticGen(s, 3, 2))),
        Law.of(
            "inverse-gamma(shape=3, scale=2)", ssj("inversion", s -> new InverseGammaGen(s, 3, 2))),
        Law.of(
            "pareto(shape=3, scale=2)",
            statistics(() -> ParetoDistribution.of(2, 3)),
            ssj("inversion", s -> new ParetoGen(s, 3, 2))),
        Law.of("rayleigh(scale=2)", ssj("inversion", s -> new RayleighGen(s, 2))),
        Law.of(
            "triangular(min=0, mode=1, max=3)",
            statistics(() -> TriangularDistribution.of(0, 1, 3)),
            ssj("inversion", s -> new TriangularGen(s, 0, 3, 1))),
        Law.of(
            "trapezoidal(a=0, b=1, c=2, d=4)",
            statistics(() -> TrapezoidalDistribution.of(0, 1, 2, 4))),
        Law.of("log-uniform(min=1, max=100)", statistics(() -> LogUniformDistribution.of(1, 100))),
        Law.of("nakagami(shape=2, spread=3)", statistics(() -> NakagamiDistribution.of(2, 3))),
        Law.of("folded-normal(mean=1, sd=2)", statistics(() -> FoldedNormalDistribution.of(1, 2))),
        Law.of(
            "inverse-gaussian(mean=1, shape=2)",
            ssj(
                "Michael-Schucany-Haas",
                s -> new InverseGaussianMSHGen(s, new NormalACRGen(s), 1, 2))),
        Law.of(
            "gev(location=4, scale=1, shape=0.25)",
            ssj("Frechet", s -> new FrechetGen(s, 4, 4, 0))),
        Law.of(
            "johnson-su(gamma=1, delta=2, location=0, scale=1)",
            ssj("inversion", s -> new JohnsonSUGen(s, 1, 2, 0, 1))),
        Law.of(
            "bernoulli(p=0.3)",
            commonsDiscrete(
                "Marsaglia-Tsang-Wang",
                e -> MarsagliaTsangWangDiscreteSampler.Binomial.of(e, 1, 0.3)),
            ssjDiscrete("inversion", s -> new BernoulliGen(s, 0.3))),
        Law.of("geometric(p=0.2)", commonsDiscrete("ziggurat", e -> GeometricSampler.of(e, 0.2))),
        Law.of(
            "negative-binomial(r=5, p=0.3)",
            ssjDiscrete("inversion", s -> new NegativeBinomialGen(s, 5, 0.3))),
        Law.of(
            "hypergeometric(population=500, successes=200, draws=50)",
            ssjDiscrete("inversion", s -> new HypergeometricGen(s, 200, 500, 50))),
        Law.of(
            "discrete-uniform(min=1, max=100)",
            commonsDiscrete("Lemire", e -> DiscreteUniformSampler.of(e, 1, 100))),
        Law.of(
            "zipf(n=1000, exponent=1.2)", statisticsDiscrete(() -> ZipfDistribution.of(1000, 1.2))),
        Law.of("logarithmic(p=0.7)", ssjDiscrete("Kemp", s -> new LogarithmicGen(s, 0.7))));
  }

  /** The families that a peer has and the last release has not. */
  static List<Law> added() {
    return List.of(
        Law.of(
            "stable(alpha=1.5, beta=0.5)",
            commons("Chambers-Mallows-Stuck", e -> StableSampler.of(e, 1.5, 0.5))),
        Law.of(
            "noncentral-chi-squared(df=3, ncp=2)",
            ssj("Poisson mixture", s -> new ChiSquareNoncentralPoisGen(s, 3, 2)),
            ssj("normal and gamma", s -> new ChiSquareNoncentralGamGen(s, 3, 2))),
        Law.of(
            "johnson-sb(gamma=1, delta=2)", ssj("inversion", s -> new JohnsonSBGen(s, 1, 2, 0, 1))),
        Law.of(
            "birnbaum-saunders(shape=0.5, scale=2)",
            ssj("inversion", s -> new FatigueLifeGen(s, 0, 2, 0.5))),
        Law.of("frechet(shape=5, scale=2)", ssj("inversion", s -> new FrechetGen(s, 5, 2, 0))),
        Law.of("chi(df=3)", ssj("ratio of uniforms", s -> new ChiRatioOfUniformsGen(s, 3))),
        Law.of(
            "beta-prime(alpha=2, beta=6, scale=3)",
            ssj("inversion", s -> new Pearson6Gen(s, 2, 6, 3))),
        Law.of(
            "normal-inverse-gaussian(alpha=2, beta=1)",
            ssj(
                "normal mixture",
                s ->
                    new NormalInverseGaussianIGGen(
                        new InverseGaussianMSHGen(s, new NormalACRGen(s), 1 / Math.sqrt(3), 1),
                        new NormalACRGen(s),
                        1,
                        0))),
        Law.of(
            "hypoexponential(rates=[1, 2, 3])",
            ssj(
                "inversion",
                s ->
                    new HypoExponentialGen(
                        s, new HypoExponentialDistQuick(new double[] {1, 2, 3})))),
        Law.of(
            "piecewise(0: 0, 10: 0.5, 25: 1)",
            ssj(
                "inversion",
                s ->
                    new RandomVariateGen(
                        s, new PiecewiseLinearEmpiricalDist(new double[] {0, 10, 25})))),
        Law.of("constant(value=2.5)", ssj("constant", s -> new ConstantGen(2.5))),
        Law.of("half-normal(scale=2)", statistics(() -> FoldedNormalDistribution.of(0, 2))));
  }
}
