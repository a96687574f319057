package org.sortes.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.distributions.ChiSquared;
import org.sortes.distributions.Poisson;

/**
 * The long check of every sampler that the benchmarks time: a chi-square test on about 4,096 cells
 * of equal probability, with further cells in each tail, and the count beyond each 1e-7 quantile.
 * It fails on a p-value below 1e-5, a false-alarm rate of about 0.15% for the whole table.
 */
public final class Exactness {
  private static final int CELLS = 4096;
  private static final double FAR = 1e-7;
  private static final double ALARM = 1e-5;

  /** Laws that take a path of their own but have no peer in the benchmarks. */
  private static final List<String> MORE =
      List.of(
          "gpd(location=0, scale=1, shape=0.25)",
          "pert(min=0, mode=1, max=3)",
          "beta(alpha=0.5, beta=0.7)",
          "poisson(mean=1e7)",
          "binomial(n=1e9, p=0.3)",
          "beta-binomial(n=50, alpha=2, beta=3)");

  private Exactness() {}

  /**
   * Runs the check, and exits with 1 if a sampler fails.
   *
   * @param arguments the number of draws (1e9), and a pattern to choose laws
   */
  public static void main(String[] arguments) {
    long draws = (long) Double.parseDouble(arguments.length > 0 ? arguments[0] : "1e9");
    Pattern chosen = Pattern.compile(arguments.length > 1 ? arguments[1] : "");
    System.out.println(
        "| law | cells | chi-square p | far below: seen, expected | far above: seen, expected | |");
    System.out.println("| --- | --: | --: | --: | --: | --- |");
    long failures =
        Stream.of(Laws.main(), Laws.others(), MORE.stream().map(spec -> Law.of(spec)).toList())
            .flatMap(List::stream)
            .filter(law -> chosen.matcher(law.name()).find())
            .filter(law -> !passes(law, draws))
            .count();
    System.exit(failures == 0 ? 0 : 1);
  }

  private static boolean passes(Law law, long wanted) {
    Sampler sampler = law.sampler();
    Distribution d = sampler.distribution();
    Histogram histogram = new Histogram(edges(d));
    double[] values = new double[2048];
    long draws = 0;
    for (; draws < wanted; draws += values.length) {
      sampler.fill(values);
      histogram.add(values);
    }
    double[] edges = histogram.edges();
    double statistic = 0;
    for (int i = 0; i <= edges.length; i++) {
      double low = i == 0 ? Double.NEGATIVE_INFINITY : edges[i - 1];
      double high = i == edges.length ? Double.POSITIVE_INFINITY : edges[i];
      double expected =
          draws
              * (d.cdf(low) < 0.5 ? d.cdf(high) - d.cdf(low) : d.survival(low) - d.survival(high));
      statistic += Math.pow(histogram.count(i) - expected, 2) / expected;
    }
    double p = ChiSquared.of(edges.length).survival(statistic);
    long below = histogram.count(0);
    long above = histogram.count(edges.length);
    double expectedBelow = draws * d.cdf(edges[0]);
    double expectedAbove = draws * d.survival(edges[edges.length - 1]);
    boolean passed =
        p > ALARM && plausible(below, expectedBelow) && plausible(above, expectedAbove);
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %.3f | %d, %.0f | %d, %.0f | %s |%n",
        law.name(),
        edges.length + 1,
        p,
        below,
        expectedBelow,
        above,
        expectedAbove,
        passed ? "pass" : "FAIL");
    return passed;
  }

  private static double[] edges(Distribution d) {
    DoubleStream body = IntStream.range(1, CELLS).mapToDouble(i -> d.quantile((double) i / CELLS));
    DoubleStream tails =
        DoubleStream.iterate(FAR, p -> p < 0.5 / CELLS, p -> 2 * p)
            .flatMap(p -> DoubleStream.of(d.quantile(p), d.inverseSurvival(p)));
    return DoubleStream.concat(body, tails)
        .filter(x -> x < d.upperBound())
        .sorted()
        .distinct()
        .toArray();
  }

  private static boolean plausible(long seen, double expected) {
    Distribution count = Poisson.of(expected);
    return Math.min(count.cdf((double) seen), count.survival(seen - 1.0)) > ALARM / 2;
  }
}
