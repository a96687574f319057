package org.sortes.processes.path;

import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.api.Providers;
import org.sortes.api.RandomVector;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;
import org.sortes.api.VectorInversion;
import org.sortes.api.VectorSampler;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.SerialForm;
import org.sortes.api.internal.Vectors;
import org.sortes.api.internal.sampling.Words;

/** See {@link PathProcess#on}. */
final class GridPath implements RandomVector, Serializable {
  private final PathProcess process;
  private final TimeGrid grid;
  private final int variables;
  private final PathGenerator generator;

  GridPath(PathProcess process, TimeGrid grid) {
    this.process = process;
    this.grid = grid;
    variables = process.start().length;
    Require.whole(
        "the number of values in a path", (long) variables * grid.steps(), 1, TimeGrid.MAX_VALUES);
    generator = process.generator(grid);
  }

  @Override
  public int dimension() {
    return variables * grid.steps();
  }

  @Override
  public List<String> names() {
    return variables == 1
        ? RandomVector.super.names()
        : IntStream.range(0, dimension())
            .mapToObj(i -> "x" + (i % variables + 1) + "_" + (i / variables + 1))
            .toList();
  }

  @Override
  public List<Distribution> margins() {
    List<Distribution> margins = new ArrayList<>();
    for (int i = 0; i < dimension(); i++) {
      Optional<Distribution> margin = process.marginal(i % variables, grid.time(i / variables));
      if (margin.isEmpty()) {
        return List.of();
      }
      margins.add(margin.get());
    }
    return Collections.unmodifiableList(margins);
  }

  @Override
  public VectorSampler sampler(UniformSource source) {
    return new Paths(this, source, Words.of(source));
  }

  /** Any generator, a plugin's too, gets words whose low bits are sound. */
  private record Paths(GridPath vector, UniformSource source, Words words)
      implements VectorSampler {
    @Override
    public void fill(double[] values, int from, int to) {
      vector.generator.fill(
          words, values, from, Vectors.count(values, from, to, vector.dimension()));
    }
  }

  @Override
  public VectorInversion inversion() {
    return generator.inversion();
  }

  @Override
  public Optional<Spec> spec() {
    Spec path = Spec.of(Providers.vectors().builtInName("path"));
    return process.spec().map(own -> grid.addedTo(path.withOperand(own)));
  }

  private Object writeReplace() throws ObjectStreamException {
    return SerialForm.of(RandomVector.class, spec(), this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof GridPath that && process.equals(that.process) && grid.equals(that.grid);
  }

  @Override
  public int hashCode() {
    return Objects.hash(process, grid);
  }

  @Override
  public String toString() {
    return spec().map(Spec::toString).orElseGet(() -> "a path of " + process + " in " + grid);
  }
}
