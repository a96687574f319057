package org.sortes.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import umontreal.ssj.randvar.RandomVariateGen;
import umontreal.ssj.randvar.RandomVariateGenInt;
import umontreal.ssj.rng.RandomStream;

/** The peers' samplers as works, each on the fastest engines that it can be given. */
final class Peers {
  private static final Map<String, RandomSource> ENGINES =
      new TreeMap<>(
          Map.of(
              "xoshiro256++",
              RandomSource.XO_SHI_RO_256_PP,
              "SplitMix64",
              RandomSource.SPLIT_MIX_64));

  private Peers() {}

  static UniformRandomProvider engine() {
    return RandomSource.XO_SHI_RO_256_PP.create(1L);
  }

  /** A Commons RNG sampler, on each of its two fastest engines. */
  static List<Work> commons(
      String name, Function<UniformRandomProvider, ContinuousSampler> sampler) {
    return onEngines(name, engine -> Loops.continuous(sampler.apply(engine)));
  }

  static List<Work> commonsDiscrete(
      String name, Function<UniformRandomProvider, DiscreteSampler> sampler) {
    return onEngines(name, engine -> Loops.discrete(sampler.apply(engine)));
  }

  private static List<Work> onEngines(String name, Function<UniformRandomProvider, Runnable> loop) {
    return ENGINES.entrySet().stream()
        .map(
            e ->
                new Work(
                    "Commons " + name + " on " + e.getKey(),
                    () -> loop.apply(e.getValue().create(1L))))
        .toList();
  }

  static List<Work> statistics(Supplier<ContinuousDistribution> law) {
    return List.of(
        new Work(
            "Commons Statistics", () -> Loops.each(law.get().createSampler(engine())::sample)));
  }

  static List<Work> statisticsDiscrete(Supplier<DiscreteDistribution> law) {
    return List.of(
        new Work(
            "Commons Statistics", () -> Loops.discrete(law.get().createSampler(engine())::sample)));
  }

  static List<Work> jdk(Function<RandomGenerator, DoubleSupplier> draw) {
    return List.of(
        new Work("JDK SplittableRandom", () -> Loops.each(draw.apply(new SplittableRandom(1)))));
  }

  static List<Work> ssj(String name, Function<RandomStream, RandomVariateGen> generator) {
    return List.of(
        new Work("SSJ " + name, () -> Loops.each(generator.apply(new SsjStream())::nextDouble)));
  }

  static List<Work> ssjDiscrete(
      String name, Function<RandomStream, RandomVariateGenInt> generator) {
    return List.of(
        new Work("SSJ " + name, () -> Loops.discrete(generator.apply(new SsjStream())::nextInt)));
  }
}
