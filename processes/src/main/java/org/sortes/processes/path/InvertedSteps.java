package org.sortes.processes.path;

import org.sortes.api.UniformSource;
import org.sortes.api.VectorInversion;
import org.sortes.api.internal.Text;
import org.sortes.api.internal.Vectors;

/** The paths of a Markov process, each step the quantile of its transition at one uniform. */
record InvertedSteps(MarkovProcess process, TimeGrid grid)
    implements PathGenerator, VectorInversion {
  @Override
  public void fill(UniformSource source, double[] values, int from, int count) {
    source.fillUniforms(values, from, from + count * grid.steps());
    invert(values, values, from, count);
  }

  @Override
  public VectorInversion inversion() {
    return this;
  }

  @Override
  public int inputs() {
    return grid.steps();
  }

  @Override
  public void fill(double[] uniforms, double[] values, int count) {
    Vectors.inversion(uniforms, inputs(), values, inputs(), count);
    invert(uniforms, values, 0, count);
  }

  private void invert(double[] uniforms, double[] values, int from, int count) {
    for (int path = 0, at = from; path < count; path++) {
      double value = process.initialValue();
      for (int step = 0; step < grid.steps(); step++, at++) {
        double time = grid.time(step);
        value = process.transition(value, grid.timeBefore(step), time).quantile(uniforms[at]);
        if (!Double.isFinite(value)) {
          throw new IllegalArgumentException(
              "a path of %s reached %s at time %s"
                  .formatted(process, Text.of(value), Text.of(time)));
        }
        values[at] = value;
      }
    }
  }
}
