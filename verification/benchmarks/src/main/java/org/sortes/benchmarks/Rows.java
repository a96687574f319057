package org.sortes.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousUniformSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSamplerCache;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.SamplingMethod;
import org.sortes.api.UniformSource;
import org.sortes.benchmarks.Row.Section;
import org.sortes.distributions.Gamma;
import org.sortes.distributions.Poisson;

/** The rows of the table, in the order in which they are timed. */
final class Rows {
  private static final List<String> COMMON =
      List.of(
          "uniform(min=0, max=1)",
          "normal(mean=0, sd=1)",
          "exponential(rate=1)",
          "gamma(shape=3, rate=1)");

  private Rows() {}

  static List<Row> all() {
    List<Row> rows = new ArrayList<>();
    for (Law law : Laws.main()) {
      rows.add(new Row(Section.BULK, law.name(), law.fill(Work.BULK), law.peers()));
      rows.add(new Row(Section.SINGLE, law.name(), law.single(), law.peers()));
      if (COMMON.contains(law.name()) || law.name().equals("poisson(mean=3)")) {
        rows.add(new Row(Section.SHORT, law.name(), law.fill(16), law.peers()));
        rows.add(new Row(Section.SHORT, law.name(), law.fill(256), law.peers()));
      }
      if (COMMON.contains(law.name())) {
        List<Work> peers =
            law.peers().stream()
                .filter(p -> p.name().startsWith("Commons"))
                .map(Rows::mixed)
                .toList();
        rows.add(new Row(Section.MIXED, law.name(), mixed(law.fill(Work.BULK)), peers));
        rows.add(new Row(Section.MIXED, law.name(), mixed(law.single()), peers));
      }
    }
    for (Law law : Laws.others()) {
      rows.add(new Row(Section.FAMILIES, law.name(), law.fill(Work.BULK), law.peers()));
    }
    rows.add(changingGamma());
    rows.add(changingPoisson(1, 10));
    rows.add(changingPoisson(50, 500));
    rows.addAll(OtherRows.all());
    return rows;
  }

  /** The same work after every loop and sampler of both libraries has seen three engines. */
  private static Work mixed(Work work) {
    return new Work(
        work.name(),
        () -> {
          List<Runnable> others = new ArrayList<>();
          for (String engine : List.of("xoshiro256x128", "pcg64", "philox")) {
            for (String spec : COMMON) {
              Sampler sampler = Sampler.of(Distribution.parse(spec), UniformSource.of(engine, 1));
              others.addAll(List.of(Loops.single(sampler), Loops.fill(sampler, Work.BULK)));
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
          }
          for (int round = 0; round < 10; round++) {
            others.forEach(Runnable::run);
          }
          return work.setUp().get();
        });
  }

  private static Row changingGamma() {
    return new Row(
        Section.CHANGING,
        "gamma, shape 1 to 10",
        changing(
            "marsaglia-tsang",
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
    return new Row(
        Section.CHANGING,
        "poisson, mean " + low + " to " + high,
        changing(
            "table-free",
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
