package org.sortes.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousUniformSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteUniformSampler;
import org.apache.commons.rng.sampling.distribution.GeometricSampler;
import org.apache.commons.rng.sampling.distribution.MarsagliaTsangWangDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSamplerCache;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.SamplingMethod;
import org.sortes.api.UniformSource;
import org.sortes.benchmarks.Row.Role;
import org.sortes.distributions.Gamma;
import org.sortes.distributions.Poisson;

/** The rows that time one sampler. */
final class Rows {
  private static final List<String> COMMON =
      List.of(
          "uniform(min=0, max=1)",
          "normal(mean=0, sd=1)",
          "exponential(rate=1)",
          "gamma(shape=3, rate=1)",
          "poisson(mean=3)");

  private Rows() {}

  static List<Row> main() {
    return Laws.main().stream().map(law -> bulk(law).with(Role.FASTEST, law.fastest())).toList();
  }

  static List<Row> families() {
    return Stream.concat(
            Laws.others().stream().map(Rows::bulk),
            Laws.added().stream().map(law -> Row.of(law.name(), law.fill(Work.BULK), law.peers())))
        .toList();
  }

  private static Row bulk(Law law) {
    return Row.of(law.name(), law.fill(Work.BULK), law.peers()).andReleased();
  }

  /** The defaults that spend most of their time in exp and log. */
  static List<Row> transforms() {
    return Stream.of(
            "lognormal(meanlog=1, sdlog=0.5)",
            "weibull(shape=1.5, scale=2)",
            "gumbel(location=1, scale=2)",
            "pareto(shape=3, scale=2)",
            "gamma(shape=0.5, rate=1)")
        .map(spec -> bulk(Law.of(spec)))
        .toList();
  }

  static List<Row> single() {
    return Laws.main().stream()
        .map(law -> Row.of(law.name(), law.single(), law.peers()).andReleased())
        .toList();
  }

  static List<Row> shortFills() {
    return common()
        .map(law -> Row.of(law.name(), law.fill(16), law.peers()).andReleased())
        .toList();
  }

  static List<Row> mixed() {
    return common()
        .map(
            law ->
                Row.of(
                        law.name(),
                        mixed(law.single()),
                        law.peers().stream()
                            .filter(peer -> peer.name().get().startsWith("Commons"))
                            .map(Rows::mixed)
                            .toList())
                    .andReleased())
        .toList();
  }

  private static Stream<Law> common() {
    return Laws.main().stream().filter(law -> COMMON.contains(law.name()));
  }

  static List<Row> changing() {
    return Stream.of(changingGamma(), changingPoisson(1, 10), changingPoisson(50, 500))
        .map(Row::andReleased)
        .toList();
  }

  /** The same work after every loop and sampler of both libraries has seen three engines. */
  private static Work mixed(Work work) {
    return new Work(
        work.name(),
        work.values(),
        () -> {
          List<Runnable> others = new ArrayList<>();
          for (String engine : List.of("xoshiro256x128", "pcg64", "philox")) {
            for (String spec : COMMON) {
              Sampler sampler = Sampler.of(Distribution.parse(spec), UniformSource.of(engine, 1));
              others.add(Loops.single(sampler));
            }
          }
          for (RandomSource kind :
              List.of(
                  RandomSource.XO_SHI_RO_256_PP,
                  RandomSource.SPLIT_MIX_64,
                  RandomSource.L64_X128_MIX)) {
            UniformRandomProvider engine = kind.create(1L);
            others.add(Loops.continuous(ContinuousUniformSampler.of(engine, 0, 1)));
            others.add(Loops.continuous(ZigguratSampler.NormalizedGaussian.of(engine)));
            others.add(Loops.continuous(ZigguratSampler.Exponential.of(engine)));
            others.add(Loops.continuous(AhrensDieterMarsagliaTsangGammaSampler.of(engine, 3, 1)));
            others.add(Loops.discrete(MarsagliaTsangWangDiscreteSampler.Poisson.of(engine, 3)));
            others.add(Loops.discrete(DiscreteUniformSampler.of(engine, 1, 6)));
            others.add(Loops.discrete(GeometricSampler.of(engine, 0.2)));
          }
          for (int round = 0; round < 3; round++) {
            others.forEach(Runnable::run);
          }
          return work.setUp().get();
        });
  }

  private static Row changingGamma() {
    return Row.of(
        "gamma, shape 1 to 10",
        changing(
            "`marsaglia-tsang`",
            1,
            10,
            () -> {
              SamplingMethod method = SamplingMethod.of("marsaglia-tsang");
              UniformSource source = UniformSource.seeded(1);
              return shape -> method.draw(Gamma.withScale(shape, 1), source);
            }),
        List.of(
            changing(
                "Commons Marsaglia-Tsang",
                1,
                10,
                () -> {
                  UniformRandomProvider engine = Peers.engine();
                  return shape ->
                      AhrensDieterMarsagliaTsangGammaSampler.of(engine, shape, 1).sample();
                })));
  }

  private static Row changingPoisson(int low, int high) {
    return Row.of(
        "poisson, mean " + low + " to " + high,
        changing(
            "`table-free`",
            low,
            high,
            () -> {
              SamplingMethod method = SamplingMethod.of("table-free");
              UniformSource source = UniformSource.seeded(1);
              return mean -> method.draw(Poisson.of(mean), source);
            }),
        List.of(
            changing(
                "Commons PoissonSampler",
                low,
                high,
                () -> {
                  UniformRandomProvider engine = Peers.engine();
                  return mean -> PoissonSampler.of(engine, mean).sample();
                }),
            changing(
                "Commons PoissonSamplerCache",
                low,
                high,
                () -> {
                  UniformRandomProvider engine = Peers.engine();
                  PoissonSamplerCache cache = new PoissonSamplerCache(low, high);
                  return mean -> cache.createSharedStateSampler(engine, mean).sample();
                })));
  }

  private static Work changing(
      String name, double low, double high, Supplier<DoubleUnaryOperator> setUp) {
    return new Work(
        name,
        () -> {
          double[] parameters = new SplittableRandom(1).doubles(Work.BULK, low, high).toArray();
          DoubleUnaryOperator draw = setUp.get();
          return () -> {
            for (int i = 0; i < parameters.length; i++) {
              Loops.DOUBLES[i] = draw.applyAsDouble(parameters[i]);
            }
          };
        });
  }
}
