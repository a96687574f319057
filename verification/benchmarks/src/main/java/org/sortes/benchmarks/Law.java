package org.sortes.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;

/** A distribution, and the peers that sample it. */
record Law(String name, Supplier<Distribution> distribution, List<Work> peers) {
  @SafeVarargs
  static Law of(String spec, List<Work>... peers) {
    return of(spec, () -> Distribution.parse(spec), peers);
  }

  @SafeVarargs
  static Law of(String name, Supplier<Distribution> distribution, List<Work>... peers) {
    List<Work> all = new ArrayList<>();
    for (List<Work> some : peers) {
      all.addAll(some);
    }
    return new Law(name, distribution, all);
  }

  /** One without peers for each line. */
  static List<Law> each(String specs) {
    return specs.lines().map(spec -> of(spec)).toList();
  }

  /** The default sampler on the default engine. */
  Sampler sampler() {
    return Sampler.of(distribution.get(), UniformSource.seeded(1));
  }

  Work fill(int chunk) {
    return new Work(() -> nameOf(sampler()), Work.BULK, () -> Loops.fill(sampler(), chunk));
  }

  Work single() {
    return new Work(() -> nameOf(sampler()), Work.BULK, () -> Loops.single(sampler()));
  }

  Work fastest() {
    Supplier<Sampler> sampler =
        () -> Sampler.of(distribution.get(), UniformSource.seeded(1), "fastest");
    return new Work(
        () -> nameOf(sampler.get()), Work.BULK, () -> Loops.fill(sampler.get(), Work.BULK));
  }

  private static String nameOf(Sampler sampler) {
    return "`" + sampler.method() + "`";
  }
}
