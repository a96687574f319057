package com.example;

import java.util.Arrays;
import java.util.List;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.SparkSession;
import org.sortes.api.Parallel;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.distributions.Pareto;
import org.sortes.distributions.Poisson;

/**
 * The 99.5% quantile of an insurer's yearly loss: a Poisson number of heavy-tailed claims. Year y
 * draws from stream y, so threads and a cluster give the same losses to the bit.
 */
public final class Insurer {
  private static final int YEARS = 200_000;

  // Set up once in each JVM. Every year binds them to its own stream.
  private static final UniformSource ROOT = UniformSource.seeded(2026);
  private static final Sampler COUNT = Sampler.of(Poisson.of(197), ROOT);
  private static final Sampler CLAIM = Sampler.of(Pareto.of(1.27, 1), ROOT);

  private Insurer() {}

  private static double loss(UniformSource year) {
    long claims = COUNT.withSource(year).sampleLong();
    return Arrays.stream(CLAIM.withSource(year).sample(Math.toIntExact(claims))).sum();
  }

  private static double valueAtRisk(List<Double> losses) {
    return losses.stream().sorted().toList().get(YEARS - YEARS / 200 - 1);
  }

  public static void main(String[] arguments) {
    List<Double> onThreads = Parallel.common().replicate(ROOT, YEARS, Insurer::loss);
    SparkSession spark = SparkSession.builder().appName("insurer").getOrCreate();
    List<Double> onSpark =
        spark
            .range(YEARS)
            .map((MapFunction<Long, Double>) year -> loss(ROOT.stream(year)), Encoders.DOUBLE())
            .collectAsList();
    spark.stop();
    System.out.println("99.5% quantile on threads: " + valueAtRisk(onThreads));
    System.out.println("99.5% quantile on Spark:   " + valueAtRisk(onSpark));
    System.out.println("every year is the same:    " + onThreads.equals(onSpark));
  }
}
