package org.sortes.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.inference.KolmogorovSmirnovTest;
import org.sortes.api.FitTest;
import org.sortes.api.Parallel;
import org.sortes.api.Parameter;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.distributions.Custom;
import org.sortes.distributions.Definition;
import org.sortes.distributions.DensityFamily;
import org.sortes.distributions.Normal;
import org.sortes.distributions.estimation.Estimator;
import org.sortes.processes.EventProcess;
import org.sortes.processes.Events;
import org.sortes.processes.HawkesProcess;
import org.sortes.processes.PoissonProcess;
import org.sortes.processes.RateTable;
import umontreal.ssj.gof.GofStat;
import umontreal.ssj.probdist.NormalDist;

/** The rows that are not about one sampler, and whose code the last release can also run. */
final class OtherRows {
  private static final int MILLION = 1_000_000;
  private static final int BLOCKS = 16;

  private OtherRows() {}

  static List<Row> all() {
    return List.of(
        row(
            "the floor: writing the array",
            Laws.main().get(0).fill(Work.BULK),
            new Work("Arrays.fill", () -> () -> Arrays.fill(Loops.DOUBLES, 1))),
        row(
            "KS, 1e6 normal values",
            test("ks", data -> FitTest.of("ks").test(data, Normal.of(0, 1)).pValue()),
            test(
                "Commons Statistics",
                data ->
                    KolmogorovSmirnovTest.withDefaults()
                        .test(data, NormalDistribution.of(0, 1)::cumulativeProbability)
                        .getPValue())),
        row(
            "AD, 1e6 normal values",
            test("ad", data -> FitTest.of("ad").test(data, Normal.of(0, 1)).pValue()),
            test("SSJ", data -> GofStat.andersonDarling(data, new NormalDist())[1])),
        row(
            "arrivals at a constant rate, 1e6",
            events("sample", PoissonProcess.withRate(1), MILLION),
            runningSum()),
        level("constant rate", PoissonProcess.withRate(1)),
        level(
            "repeating rate table",
            PoissonProcess.withRate(
                RateTable.steps(new double[] {0, 50}, new double[] {0.5, 1.5}).repeating(100))),
        level("thinning", PoissonProcess.withRate(t -> 1 + 0.5 * Math.sin(t / 100)).withBound(1.5)),
        level("Hawkes", HawkesProcess.of(0.5, 0.5, 1)),
        row(
            "a family given by its density, fitted to 1,000 values",
            fit("a `DensityFamily`", () -> Estimator.of(new BetaByDensity())),
            fit("the built-in beta", () -> Estimator.of("beta"))),
        row(
            "beta(alpha=0.5, beta=0.7)",
            parallelFill("two threads", 2),
            parallelFill("one thread", 1)),
        row(
            "a chain of multiplications",
            arithmetic("two threads", 2),
            arithmetic("one thread", 1)));
  }

  private static Row row(String job, Work ours, Work peer) {
    return Row.of(job, ours, peer).andReleased();
  }

  private static Work test(String name, ToDoubleFunction<double[]> pValue) {
    return new Work(
        name,
        MILLION,
        () -> {
          double[] data = Sampler.of(Normal.of(0, 1), UniformSource.seeded(1)).sample(MILLION);
          return () -> Loops.DOUBLES[0] = pValue.applyAsDouble(data);
        });
  }

  private static Work fit(String name, Supplier<Estimator> setUp) {
    return new Work(
        name,
        1000,
        () -> {
          double[] data = Law.of("beta(alpha=2, beta=4)").sampler().sample(1000);
          Estimator estimator = setUp.get();
          return () -> Loops.DOUBLES[0] = estimator.fit(data).logLikelihood();
        });
  }

  private static final class BetaByDensity extends DensityFamily {
    BetaByDensity() {
      super("beta-by-density", Parameter.positive("a"), Parameter.positive("b"));
    }

    @Override
    protected Definition define(double[] p) {
      return Custom.fromLogDensity(x -> (p[0] - 1) * Math.log(x) + (p[1] - 1) * Math.log1p(-x))
          .on(0, 1);
    }
  }

  /** Each process has a mean rate of 1. They are read lazily, so that memory plays no part. */
  private static Row level(String job, EventProcess process) {
    return row(
        job, lazily("1e6 events", process, MILLION), lazily("1e5 events", process, MILLION / 10));
  }

  private static Work lazily(String name, EventProcess process, int count) {
    return new Work(
        name,
        count,
        () ->
            () -> {
              Events events = process.events(UniformSource.seeded(1), 0);
              for (int i = 0; i < count; i++) {
                Loops.DOUBLES[0] = events.next();
              }
            });
  }

  private static Work events(String name, EventProcess process, int count) {
    return new Work(
        name,
        count,
        () -> {
          UniformSource source = UniformSource.seeded(1);
          return () -> Loops.DOUBLES[0] = process.sample(source, 0, count)[0];
        });
  }

  /** As ours does, it returns a new array of just the right length. */
  private static Work runningSum() {
    return new Work(
        "a running sum of Commons' ziggurat",
        MILLION,
        () -> {
          ZigguratSampler.Exponential gaps = ZigguratSampler.Exponential.of(Peers.engine());
          return () -> {
            double[] times = new double[MILLION + 10_000];
            int count = 0;
            for (double t = gaps.sample(); t <= MILLION; t += gaps.sample()) {
              times[count++] = t;
            }
            Loops.DOUBLES[0] = Arrays.copyOf(times, count)[count / 2];
          };
        });
  }

  private static Work parallelFill(String name, int threads) {
    return new Work(
        name,
        BLOCKS * Work.BULK,
        () -> {
          Parallel parallel = Parallel.withThreads(threads);
          Sampler sampler = Law.of("beta(alpha=0.5, beta=0.7)").sampler();
          double[] values = new double[BLOCKS * Work.BULK];
          return () -> parallel.fill(sampler, values);
        });
  }

  /** What a second core can give at best. */
  private static Work arithmetic(String name, int threads) {
    return new Work(
        name,
        BLOCKS * MILLION / 4,
        () -> {
          Parallel parallel = Parallel.withThreads(threads);
          UniformSource root = UniformSource.seeded(1);
          return () ->
              Loops.DOUBLES[0] = parallel.replicate(root, BLOCKS, OtherRows::logisticMap).get(0);
        });
  }

  private static double logisticMap(UniformSource source) {
    double x = source.nextUniform();
    for (int i = 0; i < MILLION / 4; i++) {
      x = 3.9 * x * (1 - x);
    }
    return x;
  }
}
