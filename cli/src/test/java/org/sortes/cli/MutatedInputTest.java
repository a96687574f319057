package org.sortes.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Input that parses but is absurd gives a result or one message, through the whole command. */
class MutatedInputTest {
  private static final Pattern NUMBER = Pattern.compile("(?<![a-z\\d])\\d+(\\.\\d+)?");
  private static final Pattern FOREIGN =
      Pattern.compile("NaN\\n|nan\\n|Exception|java\\.|Infinite or NaN|overflow\\n|/ by zero");
  private static final List<String> EXTREMES =
      List.of("0 -1 1 0.5 3 1e-9 1e-300 5e-324 1e18 1e300 1.7e308 -1e300".split(" "));

  private static final List<String> COMMANDS =
      """
      sample|truncate(gamma(shape=2, rate=1), lower=1, upper=4)
      sample|mix(1: normal(mean=0, sd=1), 2: affine(poisson(mean=3), shift=1, scale=2))
      sample|categorical(1: 0.2, 2: 0.8)|--engine=lcg(a=5, c=3, m=64)
      sample|hypergeometric(population=50, successes=20, draws=9)
      sample|multinormal(mean=[1, 2], covariance=[[1, 0.5], [0.5, 2]], repair=true)
      sample|multi-t(df=5, location=[1, 2], scale=[[1, 0], [0, 2]])
      sample|dirichlet(alpha=[1, 2, 3])
      sample|multinomial(n=10, p=[0.5, 0.5])
      sample|ball(dimension=3)
      sample|joint(gamma(shape=2, rate=1), poisson(mean=3), copula=t(df=4, kendall=0.5))
      sample|joint(normal(mean=0, sd=1), beta(alpha=2, beta=3), copula=clayton(theta=2))
      sample|joint(cauchy(location=0, scale=1), bernoulli(p=0.5), copula=frank(kendall=0.5))
      sample|match(gamma, p10=2, p99.9=7)
      describe|match(lognormal, mean=3, sd=2)
      describe|clamp(zero-inflated(weibull(shape=2, scale=1), p=0.2), lower=0, upper=3)|--json
      eval|gev(location=0, scale=1, shape=0.2)|quantile|0.3
      events|marked(hawkes(baseline=1, jump=0.5, decay=1), marks=pareto(shape=2, scale=1))|--until=4
      events|poisson(0: 4, 2: 9, period=5)|--from=1|--until=4
      events|renewal(gaps=weibull(shape=2, scale=1))|--until=4
      events|hawkes(baseline=1, jump=0.5, decay=1)|--check=-|--until=1|--rounding=0.1|--resamples=3
      events|hawkes(decay=2)|--check=-|--from=0|--until=1|--resamples=3
      events|renewal(gaps=gamma(shape=2))|--check=-|--until=1|--rounding=0.1|--resamples=3
      paths|gbm(start=[1, 2], drift=0.1, volatility=0.2, correlation=0.5)|--until=1|--steps=3
      paths|ou(start=1, mean=2, rate=3, volatility=0.2)|--times=0.5,2
      paths|cir(start=1, mean=2, rate=3, volatility=4)|--until=1|--steps=3
      paths|brownian(start=1, drift=2, volatility=3)|--until=1|--steps=3|--design=sobol
      sample|path(gbm(start=1, drift=0.1, volatility=0.2), times=[1, 2])|--design=lhs
      sample|joint(beta(alpha=2, beta=3), poisson(mean=3), copula=gumbel(theta=2))|--design=sobol
      sample|hypoexponential(rates=[1, 2, 3])
      sample|poisson-binomial(p=[0.1, 0.5])
      sample|metalog(0.1: 2, 0.5: 3, 0.9: 6, lower=0)
      describe|match(gamma, p10=2, p90=7)
      describe|match(lognormal, mean=4, sd=2)|--json
      describe|piecewise(0: 0, 2: 0.5, 5: 1)
      describe|clamp(zero-inflated(exponential(rate=2), p=0.2), lower=0, upper=3)
      estimate|2*x^2|--over=normal(mean=1, sd=2)|--quantile=0.9|--above=3|--confidence=0.9
      estimate|x1/x2|--over=multinormal(covariance=[[1, 0], [0, 2]])|--design=sobol|--quantile=0.5
      estimate|3*x|--over=exponential(rate=2)|--precision=0.1|--design=lhs|--json
      points|--intensity=3|--region=polygon(0: 0, 4: 0, 0: 3)
      points|--intensity=3|--region=disc(radius=2, x=1, y=1)
      test|-|--against=beta(alpha=2, beta=3)|--test=smooth(order=3),chi-square(cells=2),ad,ks
      test|-|--against=weibull(shape=2)|--rounding=0.1
      """
          .lines()
          .toList();

  private final SplittableRandom random = new SplittableRandom(9);

  @Test
  void extremeNumbersInSpecsAndOptions() {
    int runs = 20 * COMMANDS.size();
    int worked = 0;
    for (int i = 0; i < runs; i++) {
      String command =
          NUMBER
              .matcher(COMMANDS.get(i % COMMANDS.size()))
              .replaceAll(number -> random.nextInt(3) == 0 ? extreme() : number.group());
      worked += works("0.1\n0.3\n0.4\n0.8\n", command);
    }
    assertTrue(worked > runs / 10 && worked < runs - runs / 10, worked + " worked");
  }

  @Test
  void damagedSpecFiles() {
    String spec =
        "joint(\"a\": hypoexponential(rates=[1, 2]),\n\"b\": constant(value=3), copula=t(df=4, kendall=[[1, 0], [0, 1]]))";
    String alphabet = "[](),:=?\"-.019 \n\0\ufeff";
    int worked = 0;
    for (int i = 0; i < 60; i++) {
      StringBuilder text = new StringBuilder(spec);
      int at = random.nextInt(text.length());
      int letter = random.nextInt(alphabet.length());
      text.replace(
          at, at + random.nextInt(2), alphabet.substring(letter, letter + random.nextInt(2)));
      worked += works(text.toString(), "sample|--spec-file=-");
    }
    assertTrue(worked > 5 && worked < 55, worked + " worked");
  }

  @Test
  void extremeData() {
    int worked = 0;
    for (int i = 0; i < 40; i++) {
      String data =
          Stream.generate(this::extreme)
              .limit(random.nextInt(2, 7))
              .collect(Collectors.joining("\n"));
      worked += works(data, i % 2 == 0 ? "fit|-" : "test|-|--against=normal|--test=ad,sw,g");
    }
    assertTrue(worked > 10, worked + " worked");
  }

  @Test
  void extremeObservations() {
    List<String> forms =
        List.of("<%s|", ">%s|", "%s,failed|--status=2", "%s,%s|--interval=1,2", "%s,%s|--counts");
    int worked = 0;
    for (int i = 0; i < 40; i++) {
      String[] form = forms.get(i % forms.size()).split("\\|", -1);
      String rows =
          form[1].isEmpty()
              ? "x\n1\n2\n4\n"
              : form[1].contains("status") ? "a,b\n1,1\n2,0\n" : "a,b\n1,2\n2,5\n";
      String command =
          i % 2 == 0 ? "fit|-|--family=normal,weibull|--quantile=0.9|" : "test|-|--against=gamma|";
      worked += works(rows + form[0].formatted(extreme(), extreme()), command + form[1]);
    }
    assertTrue(worked > 10, worked + " worked");
  }

  @Test
  void extremeTables() {
    int worked = 0;
    for (int i = 0; i < 4; i++) {
      String rows =
          Stream.generate(() -> extreme() + ";" + (random.nextInt(9) == 0 ? "" : random.nextInt(4)))
              .limit(14)
              .collect(Collectors.joining("\n", "a;b\n", ""));
      worked += works(rows, "fit|-|--columns=a,b|--family=laplace|--as=measurements");
    }
    assertTrue(worked > 0, worked + " worked");
  }

  private String extreme() {
    return EXTREMES.get(random.nextInt(EXTREMES.size()));
  }

  private static int works(String input, String command) {
    List<String> words = new ArrayList<>(List.of(command.split("\\|")));
    switch (words.get(0)) {
      case "events", "points" ->
          words.addAll(
              List.of("--seed=1", words.contains("--check=-") ? "--json" : "--limit=1000"));
      case "paths" -> words.add("--seed=1");
      case "estimate" ->
          words.addAll(
              List.of("--seed=1", command.contains("--precision") ? "--max-runs=256" : "-n=256"));
      case "test", "fit" -> words.addAll(List.of("--seed=1", "--resamples=3"));
      case "sample" -> words.addAll(List.of("--seed=1", "-n=3"));
      default -> {}
    }
    Run run = Run.piped(input, words.toArray());
    String all = command + " on " + input.lines().toList() + ":\n" + run.out() + run.err();
    assertFalse(FOREIGN.matcher(all).find(), all);
    assertEquals(run.err().contains("sortes: ") ? 2 : 0, run.exit(), all);
    return run.exit() == 0 ? 1 : 0;
  }
}
