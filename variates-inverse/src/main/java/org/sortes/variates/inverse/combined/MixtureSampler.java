package org.sortes.variates.inverse.combined;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.sampling.BaseSampler;
import org.sortes.distributions.Mixture;

/** Picks the first component whose running weight reaches a uniform, and draws from it. */
final class MixtureSampler extends BaseSampler {
  /** With this many cells a component, the search seldom takes a step. */
  private static final int CELLS_PER_PART = 32;

  private static final int MAX_CELLS = 1 << 20;

  private final Sampler[] parts;
  private final double[] running;

  /** Where the search starts, for each of a power of two of equal cells of (0, 1). */
  private final int[] guide;

  /** Made by the first long fill, if the parts allow it. */
  private @Nullable BulkMixture bulk;

  private final boolean allowsBulk;

  private MixtureSampler(
      Distribution mixture,
      UniformSource source,
      String method,
      Sampler[] parts,
      double[] running,
      int[] guide) {
    super(mixture, source, method);
    this.parts = parts;
    this.running = running;
    this.guide = guide;
    allowsBulk = this.source.isBatched() && BulkMixture.takes(parts);
  }

  static Sampler of(
      Mixture mixture,
      UniformSource source,
      String method,
      Function<Distribution, Sampler> samplerOf) {
    return of(
        mixture,
        mixture.weights(),
        source,
        method,
        i -> samplerOf.apply(mixture.components().get(i)));
  }

  /** For any distribution that is a mixture, given the sampler of each part by its index. */
  static Sampler of(
      Distribution mixture,
      double[] weights,
      UniformSource source,
      String method,
      IntFunction<Sampler> samplerOf) {
    int[] used = IntStream.range(0, weights.length).filter(i -> weights[i] > 0).toArray();
    int exponent = Math.getExponent(Arrays.stream(weights).max().orElseThrow());
    double[] running = new double[used.length];
    double sum = 0;
    for (int i = 0; i < used.length; i++) {
      sum += Math.scalb(weights[used[i]], -exponent);
      running[i] = sum;
    }
    for (int i = 0; i < used.length; i++) {
      running[i] /= sum;
    }
    Sampler[] parts = Arrays.stream(used).mapToObj(samplerOf).toArray(Sampler[]::new);
    return new MixtureSampler(mixture, source, method, parts, running, guide(running));
  }

  private static int[] guide(double[] running) {
    int cells = (int) Math.min(MAX_CELLS, (long) CELLS_PER_PART * running.length);
    int[] guide = new int[Integer.highestOneBit(cells)];
    int part = 0;
    for (int cell = 0; cell < guide.length; cell++) {
      while (running[part] * guide.length < cell) {
        part++;
      }
      guide[cell] = part;
    }
    return guide;
  }

  /** The part that a uniform picks. */
  int partOf(double u) {
    int part = guide[(int) (u * guide.length)];
    while (running[part] < u) {
      part++;
    }
    return part;
  }

  private Sampler pick() {
    return parts[partOf(source.nextUniform())];
  }

  @Override
  public void fill(double[] values, int from, int to) {
    if (!allowsBulk || to - from < BulkMixture.LEAST_A_PART * parts.length) {
      super.fill(values, from, to);
      return;
    }
    Objects.checkFromToIndex(from, to, values.length);
    if (bulk == null) {
      bulk = new BulkMixture(this, parts);
    }
    bulk.fill(source, values, from, to);
  }

  @Override
  public double sample() {
    return pick().sample();
  }

  @Override
  public long sampleLong() {
    return distribution().kind() == Distribution.Kind.INTEGER
        ? pick().sampleLong()
        : super.sampleLong();
  }

  @Override
  public Sampler withSource(UniformSource other) {
    Sampler[] bound =
        Arrays.stream(parts).map(part -> part.withSource(other)).toArray(Sampler[]::new);
    return new MixtureSampler(distribution(), other, method(), bound, running, guide);
  }
}
