package org.sortes.benchmarks;

import java.util.List;
import java.util.stream.Stream;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;

/** Continuous distributions by the method {@code fastest}, beside our own normal. */
final class FastestRows {
  /** The families that have no row beside a peer, and distributions that are made from others. */
  private static final String MORE =
      """
      gpd(location=0, scale=1, shape=0.25)
      pert(min=0, mode=1, max=3)
      von-mises(mean=1, kappa=2)
      irwin-hall(n=12)
      noncentral-t(df=7, ncp=1)
      noncentral-f(df1=3, df2=12, ncp=2)
      skew-normal(shape=4)
      generalized-normal(shape=1.5)
      burr(c=2, k=3)
      generalized-gamma(shape=2, power=1.5)
      gompertz(shape=0.1)
      lomax(shape=5)
      rice(nu=2, sigma=1.5)
      kumaraswamy(a=2, b=5)
      logit-normal(meanlogit=0.3, sdlogit=2)
      metalog(0.1: 80, 0.5: 100, 0.9: 150, lower=0)
      mix(0.5: normal(mean=30, sd=10), 0.5: normal(mean=80, sd=20))
      truncate(gamma(shape=2, rate=1), lower=5)
      truncate(normal(mean=0, sd=1), lower=-1, upper=2)
      """;

  private FastestRows() {}

  static List<Row> all() {
    Work normal = Law.of("normal(mean=0, sd=1)").fill(Work.BULK);
    return Stream.of(Laws.main(), Laws.others(), Laws.added(), Law.each(MORE))
        .flatMap(List::stream)
        .filter(law -> !law.name().startsWith("categorical"))
        .filter(law -> !law.distribution().get().isDiscrete())
        .map(
            law ->
                Row.of(law.name(), law.fill(Work.BULK), normal)
                    .with(Row.Role.FASTEST, law.fastest())
                    .with(Row.Role.SET_UP, setUp(law)))
        .toList();
  }

  private static Work setUp(Law law) {
    return new Work(
        "set-up",
        1,
        () -> {
          Distribution distribution = law.distribution().get();
          UniformSource source = UniformSource.seeded(1);
          return () -> Loops.DOUBLES[0] = Sampler.of(distribution, source, "fastest").sample();
        });
  }
}
