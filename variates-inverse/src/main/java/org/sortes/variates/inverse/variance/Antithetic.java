package org.sortes.variates.inverse.variance;

import java.util.Objects;
import java.util.Optional;
import java.util.function.LongFunction;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Require;

/**
 * Sources that give 1 &minus; U for U. A result that is monotone in each uniform is negatively
 * correlated with its mirror image, so their average varies less than that of two independent runs.
 */
public final class Antithetic {
  private static final int MAX_DIMENSION = 1 << 24;

  private Antithetic() {}

  /**
   * Mirrors a source. Run a model once on a source, and once on the mirror of an equal source.
   *
   * @param source the source, which is shared, not copied
   * @return a source of 1 &minus; U for each uniform U and of the complement of each word; its
   *     streams mirror the streams of {@code source}
   */
  public static UniformSource mirror(UniformSource source) {
    return new Mirror(Objects.requireNonNull(source, "source"));
  }

  /**
   * Makes every second run the mirror image of the one before.
   *
   * @param source the source, which is shared, not copied
   * @param dimension how many uniforms one run takes, from 1 to 2<sup>24</sup>
   * @return a source of {@code dimension} uniforms of {@code source}, then 1 minus each of them in
   *     the same order, and so on; it runs in sequence only
   */
  public static UniformSource pairs(UniformSource source, int dimension) {
    return new Pairs(source, (int) Require.whole("dimension", dimension, 1, MAX_DIMENSION));
  }

  private record Mirror(UniformSource base) implements UniformSource {
    @Override
    public long nextLong() {
      return ~base.nextLong();
    }

    @Override
    public double nextUniform() {
      return DesignedSource.open(1 - base.nextUniform());
    }

    @Override
    public boolean hasWeakLowBits() {
      return base.hasWeakLowBits();
    }

    @Override
    public void skip(long steps) {
      base.skip(steps);
    }

    @Override
    public boolean hasStreams() {
      return base.hasStreams();
    }

    @Override
    public UniformSource stream(long index) {
      return new Mirror(base.stream(index));
    }

    @Override
    public Optional<LongFunction<UniformSource>> blockSources() {
      return base.blockSources().map(blocks -> block -> new Mirror(blocks.apply(block)));
    }

    @Override
    public String toString() {
      return "the mirror of " + base;
    }
  }

  private static final class Pairs extends DesignedSource {
    private final double[] run;
    private int next;
    private boolean mirroring;

    Pairs(UniformSource base, int dimension) {
      super(base);
      run = new double[dimension];
    }

    @Override
    public double nextUniform() {
      run[next] = mirroring ? open(1 - run[next]) : base.nextUniform();
      double u = run[next++];
      if (next == run.length) {
        next = 0;
        mirroring = !mirroring;
      }
      return u;
    }

    @Override
    public String toString() {
      return "antithetic pairs from " + base;
    }
  }
}
