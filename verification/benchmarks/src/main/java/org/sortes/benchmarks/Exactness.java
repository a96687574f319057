package org.sortes.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.distributions.ChiSquared;
import org.sortes.distributions.Poisson;

/**
 * The long check of the samplers: a chi-square test on about 4,096 cells of equal probability, with
 * further cells in each tail, and the count beyond each 1e-7 quantile. Each row has a seed of its
 * own. A row fails on a p-value below 1e-5, a false-alarm rate of about 0.3% for all of them.
 */
public final class Exactness {
  private static final int CELLS = 4096;
  private static final double FAR = 1e-7;
  private static final double ALARM = 1e-5;

  /** Poles, heavy tails, jumps, gaps, several modes, atoms, slow densities and plain ones. */
  private static final String STRIPS =
      """
      normal(mean=0, sd=1)
      lognormal(meanlog=0, sdlog=3)
      gamma(shape=0.2, rate=1)
      gamma(shape=3, rate=1)
      beta(alpha=2, beta=4)
      beta(alpha=0.5, beta=0.5)
      weibull(shape=0.5, scale=2)
      cauchy(location=1, scale=2)
      pareto(shape=0.4, scale=1)
      student-t(df=0.7)
      gev(location=0, scale=1, shape=-1.5)
      laplace(location=1, scale=2)
      von-mises(mean=1, kappa=2)
      stable(alpha=1.5, beta=0.5)
      noncentral-t(df=7, ncp=1)
      logit-normal(meanlogit=0.3, sdlogit=2)
      piecewise(0: 0, 10: 0.6, 12: 0.6, 25: 1)
      truncate(gamma(shape=2, rate=1), lower=5)
      truncate(normal(mean=0, sd=1), lower=50)
      affine(gamma(shape=0.5, rate=1), shift=1, scale=-2)
      mix(0.5: normal(mean=30, sd=10), 0.5: normal(mean=80, sd=20))
      mix(1: uniform(min=0, max=1), 2: uniform(min=5, max=6), 1: normal(mean=5.5, sd=1e-6))
      zero-inflated(gamma(shape=2, rate=1), p=0.3)
      density(f="1+sin(9*x)", lower=0, upper=3)
      density(f="abs(x-0.3)^-0.5", lower=0, upper=1)
      density(f="x-floor(x)", lower=0, upper=3)
      """;

  private static final String WITHOUT_CAPS =
      """
      normal(mean=0, sd=1)
      beta(alpha=2, beta=4)
      """;

  /** Defaults that take a path of their own but have no row in the benchmarks. */
  private static final String MORE_DEFAULTS =
      """
      beta(alpha=0.5, beta=0.7)
      poisson(mean=1e7)
      binomial(n=1e9, p=0.3)
      beta-binomial(n=50, alpha=2, beta=3)
      gpd(location=0, scale=1, shape=0.25)
      pert(min=0, mode=1, max=3)
      mix(0.5: normal(mean=30, sd=10), 0.5: normal(mean=80, sd=20))
      truncate(normal(mean=0, sd=1), lower=-1, upper=2)
      """;

  /** The tables. Every row of the control must fail. */
  private enum Group {
    STRIPS(100),
    CONTROL(200),
    DEFAULT(300);

    final long firstSeed;

    Group(long firstSeed) {
      this.firstSeed = firstSeed;
    }
  }

  private Exactness() {}

  /**
   * Runs the check, and exits with 1 if a sampler fails or a control passes.
   *
   * @param arguments the number of draws (1e9), and a pattern to choose rows by group and name
   */
  public static void main(String[] arguments) {
    long draws = (long) Double.parseDouble(arguments.length > 0 ? arguments[0] : "1e9");
    Pattern chosen = Pattern.compile(arguments.length > 1 ? arguments[1] : "");
    boolean sound = true;
    for (Group group : Group.values()) {
      System.out.printf(
          "%n%s%n%n| distribution | seed | cells | χ² p | far below: seen, expected"
              + " | far above: seen, expected | |%n| --- | --: | --: | --: | --: | --: | --- |%n",
          group);
      List<Law> laws = lawsOf(group);
      for (int i = 0; i < laws.size(); i++) {
        if (chosen.matcher(group + " " + laws.get(i).name()).find()) {
          long seed = group.firstSeed + i;
          sound &= passes(group, laws.get(i), seed, draws) != (group == Group.CONTROL);
        }
      }
    }
    System.exit(sound ? 0 : 1);
  }

  private static List<Law> lawsOf(Group group) {
    return switch (group) {
      case STRIPS -> Law.each(STRIPS);
      case CONTROL -> Law.each(WITHOUT_CAPS);
      case DEFAULT ->
          Stream.of(Laws.main(), Laws.others(), Law.each(MORE_DEFAULTS))
              .flatMap(List::stream)
              .toList();
    };
  }

  private static boolean passes(Group group, Law law, long seed, long wanted) {
    Distribution d = law.distribution().get();
    UniformSource source = UniformSource.seeded(seed);
    Sampler sampler =
        group == Group.DEFAULT ? Sampler.of(d, source) : Sampler.of(d, source, "strips");
    CapFilter filter = group == Group.CONTROL ? new CapFilter(sampler, seed) : null;
    Histogram histogram = new Histogram(edges(d));
    double[] values = new double[2048];
    long draws = 0;
    while (draws < wanted) {
      sampler.fill(values);
      int count = filter == null ? values.length : filter.keep(values);
      histogram.add(values, count);
      draws += count;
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
        "| %s | %d | %d | %.3f | %d, %.0f | %d, %.0f | %s |%n",
        law.name(),
        seed,
        edges.length + 1,
        p,
        below,
        expectedBelow,
        above,
        expectedAbove,
        passed ? "pass" : "**fail**");
    return passed;
  }

  private static double[] edges(Distribution d) {
    DoubleStream body = IntStream.range(1, CELLS).mapToDouble(i -> d.quantile((double) i / CELLS));
    DoubleStream tails =
        DoubleStream.iterate(FAR, p -> p < 0.5 / CELLS, p -> 2 * p)
            .flatMap(p -> DoubleStream.of(d.quantile(p), d.inverseSurvival(p)));
    return DoubleStream.concat(body, tails)
        .filter(x -> x < d.upperBound())
        .map(x -> x + 0.0)
        .sorted()
        .distinct()
        .toArray();
  }

  private static boolean plausible(long seen, double expected) {
    Distribution count = Poisson.of(expected);
    return Math.min(count.cdf((double) seen), count.survival(seen - 1.0)) > ALARM / 2;
  }
}
