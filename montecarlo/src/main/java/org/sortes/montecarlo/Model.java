package org.sortes.montecarlo;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.sortes.api.RandomVector;
import org.sortes.api.UniformSource;
import org.sortes.api.VectorInversion;
import org.sortes.api.VectorSampler;
import org.sortes.api.internal.Text;

/**
 * What is run: random inputs, the function of them whose result is wanted, and any controls.
 *
 * @param inputs the random inputs
 * @param result the function
 * @param controls functions whose mean is 0
 */
record Model(RandomVector inputs, Output result, List<Output> controls) {
  /** A function of the inputs, for many runs at a time. */
  @FunctionalInterface
  interface Output {
    /** Writes a result for each of {@code count} rows of inputs, which it leaves as they are. */
    void evaluate(double[] rows, double[] results, int count);

    static Output of(ToDoubleFunction<double[]> function, int dimension) {
      return (rows, results, count) -> {
        double[] row = new double[dimension];
        for (int i = 0; i < count; i++) {
          System.arraycopy(rows, i * dimension, row, 0, dimension);
          results[i] = function.applyAsDouble(row);
        }
      };
    }
  }

  /** Writes the inputs of {@code count} runs, after the first {@code done} of a block. */
  @FunctionalInterface
  interface Rows {
    void fill(int done, double[] rows, int count);
  }

  /** The results of some runs, summed up as far as can be done apart from the other blocks. */
  static final class Block {
    final double[] results;
    final Tally tally;
    final @Nullable ControlVariates regression;

    /** Whether every result is 0 or 1. */
    final boolean isIndicator;

    private Block(double[][] columns) {
      results = columns[columns.length - 1];
      tally = Tally.of(results);
      regression = columns.length > 1 ? ControlVariates.of(columns) : null;
      isIndicator =
          tally.min() >= 0
              && tally.max() <= 1
              && Arrays.stream(results).allMatch(x -> x == 0 || x == 1);
    }
  }

  /** Inputs are made in batches of about this many values, which stay in the cache. */
  private static final int BATCH = 1 << 13;

  /** A message shows this many inputs of a run. */
  private static final int SHOWN = 8;

  /** Makes {@code count} runs, after {@code before} others. */
  Block run(Rows source, long before, int count) {
    int batch = Math.min(count, Math.max(1, BATCH / inputs.dimension()));
    double[] rows = new double[batch * inputs.dimension()];
    double[] results = new double[batch];
    double[][] columns = new double[controls.size() + 1][count];
    for (int done = 0; done < count; done += batch) {
      int size = Math.min(batch, count - done);
      source.fill(done, rows, size);
      for (int j = 0; j < columns.length; j++) {
        (j < controls.size() ? controls.get(j) : result).evaluate(rows, results, size);
        for (int i = 0; i < size; i++) {
          if (!Double.isFinite(results[i])) {
            throw new IllegalArgumentException(
                (j < controls.size() ? "control " + (j + 1) : "the model")
                    + " gave "
                    + Text.of(results[i])
                    + " in run "
                    + (before + done + i + 1)
                    + where(rows, i));
          }
        }
        System.arraycopy(results, 0, columns[j], done, size);
      }
    }
    return new Block(columns);
  }

  private String where(double[] rows, int row) {
    if (inputs instanceof Simulation) {
      return "";
    }
    List<String> names = inputs.names();
    StringJoiner text = new StringJoiner(", ", ", where ", names.size() > SHOWN ? ", ..." : "");
    for (int j = 0; j < Math.min(SHOWN, names.size()); j++) {
      text.add(names.get(j) + " = " + Text.of(rows[row * names.size() + j]));
    }
    return text.toString();
  }

  /** A model that draws its own inputs, as the one variable that it returns. */
  record Simulation(ToDoubleFunction<UniformSource> run) implements RandomVector {
    @Override
    public int dimension() {
      return 1;
    }

    @Override
    public VectorSampler sampler(UniformSource source) {
      return VectorSampler.fromFunction(
          this, source, (from, values, at) -> values[at] = run.applyAsDouble(from));
    }

    @Override
    public VectorInversion inversion() {
      throw new UnsupportedOperationException(
          "this model draws its own inputs; state them as a distribution or a random vector");
    }
  }
}
