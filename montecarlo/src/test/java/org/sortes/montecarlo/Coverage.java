package org.sortes.montecarlo;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.sortes.api.Distribution;
import org.sortes.api.Parallel;
import org.sortes.api.RandomVector;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.distributions.Exponential;
import org.sortes.distributions.Normal;
import org.sortes.distributions.Pareto;

/** Prints the table of docs/calibration.md for Monte Carlo intervals. */
public final class Coverage {
  private static final int REPEATS = 1000;
  private static final Parallel ONE = Parallel.withThreads(1);

  private Coverage() {}

  private static String cell(
      Function<UniformSource, Answer> run,
      Function<Answer, ErrorBar> part,
      double truth,
      long seed) {
    UniformSource root = UniformSource.seeded(seed);
    int covered = 0;
    int warned = 0;
    for (int i = 0; i < REPEATS; i++) {
      Answer answer = run.apply(UniformSource.seeded(root.nextLong()));
      covered += part.apply(answer).interval().contains(truth) ? 1 : 0;
      warned += answer.warnings().isEmpty() ? 0 : 1;
    }
    return percent(covered) + (warned > REPEATS / 100 ? " (" + percent(warned) + " warned)" : "");
  }

  private static String percent(int count) {
    return String.format(Locale.ROOT, "%.1f", 100.0 * count / REPEATS);
  }

  private static void row(
      String name,
      MonteCarlo model,
      Precision precision,
      Function<Answer, ErrorBar> part,
      double truth) {
    StringBuilder line = new StringBuilder("| " + name + " |");
    MonteCarlo plain = model.withParallel(ONE);
    for (MonteCarlo each :
        List.of(
            plain, plain.withDesign(Design.sobol()), plain.withDesign(Design.latinHypercube()))) {
      Function<UniformSource, Answer> run =
          source ->
              precision == null
                  ? each.run(source, 1024)
                  : each.runUntil(source, precision, 1 << 20);
      line.append(' ').append(cell(run, part, truth, line.toString().hashCode())).append(" |");
    }
    System.out.println(line);
  }

  private static void batchMeans(double correlation, int length) {
    Sampler noise = Sampler.of(Normal.of(0, 1), UniformSource.seeded(length));
    int covered = 0;
    int warned = 0;
    for (int i = 0; i < REPEATS; i++) {
      BatchMeans run = BatchMeans.of();
      double x = noise.sample() / Math.sqrt(1 - correlation * correlation);
      for (double step : noise.sample(length)) {
        x = correlation * x + step;
        run.add(x);
      }
      covered += run.errorBar(0.95).interval().contains(0) ? 1 : 0;
      warned += run.warnings().size();
    }
    System.out.println(
        "| batch means, "
            + length
            + " values correlated by "
            + correlation
            + " | "
            + percent(covered)
            + " ("
            + percent(warned)
            + " warned) | | |");
  }

  public static void main(String[] arguments) {
    RandomVector pair =
        RandomVector.parse("multinormal(mean=[0, 0], covariance=[[1, 0.5], [0.5, 1]])");
    MonteCarlo sum = MonteCarlo.of(pair, x -> x[0] + x[1]);
    Distribution exact = Normal.of(0, Math.sqrt(3));
    MonteCarlo skewed = MonteCarlo.of(pair, x -> Math.exp((x[0] + x[1]) / Math.sqrt(3)));
    double mean = Math.exp(0.5);
    System.out.println("| interval | plain | `sobol` | `lhs` |\n| --- | --: | --: | --: |");
    row("mean of a sum of two normals", sum, null, Answer::mean, 0);
    row("mean of its exponential", skewed, null, Answer::mean, mean);
    row(
        "the same with a control variate",
        skewed.withControl(x -> x[0] + x[1], 0),
        null,
        Answer::mean,
        mean);
    row("mean of the Asian call", AsianCall.MODEL, null, Answer::mean, AsianCall.PRICE);
    row(
        "mean of one exponential input",
        MonteCarlo.of(Exponential.withRate(1), x -> x),
        null,
        Answer::mean,
        1);
    row(
        "mean of a Pareto of shape 1.5",
        MonteCarlo.of(Pareto.of(1.5, 1), x -> x),
        null,
        Answer::mean,
        3);
    for (double p : new double[] {0.5, 0.95, 0.99}) {
      row(
          "quantile of the sum at " + p,
          sum.withQuantiles(p),
          null,
          answer -> answer.quantile(p),
          exact.quantile(p));
    }
    row(
        "quantile of one normal input at 0.9",
        MonteCarlo.of(exact, x -> x).withQuantiles(0.9),
        null,
        answer -> answer.quantile(0.9),
        exact.quantile(0.9));
    for (double p : new double[] {0.2, 0.005}) {
      double x = exact.inverseSurvival(p);
      row(
          "a probability of " + p,
          sum.withThresholds(x),
          null,
          answer -> answer.probabilityAbove(x),
          p);
    }
    row(
        "stopping at 3%: mean of the exponential",
        skewed, Precision.relative(0.03), Answer::mean, mean);
    row(
        "stopping at 0.1: quantile at 0.95",
        sum.withQuantiles(0.95),
        Precision.absolute(0.1),
        answer -> answer.quantile(0.95),
        exact.quantile(0.95));
    row(
        "stopping at 20%: a probability of 0.02",
        MonteCarlo.of(pair, x -> x[0] + x[1] > 3.5572 ? 1 : 0),
        Precision.relative(0.2),
        Answer::mean,
        exact.survival(3.5572));
    batchMeans(0.9, 20_000);
    batchMeans(0.99, 2000);
    double plain = AsianCall.error(AsianCall.MODEL, REPEATS);
    System.out.printf(
        Locale.ROOT,
        "%nAsian call, 4,096 paths: errors %.4f plain, %.4f sobol, %.4f lhs%n",
        plain,
        AsianCall.error(AsianCall.MODEL.withDesign(Design.sobol()), REPEATS),
        AsianCall.error(AsianCall.MODEL.withDesign(Design.latinHypercube()), REPEATS));
  }
}
