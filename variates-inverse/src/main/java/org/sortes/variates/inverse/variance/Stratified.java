package org.sortes.variates.inverse.variance;

import java.util.Arrays;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Require;

/**
 * Sources whose uniforms cover (0, 1) evenly. Each uniform taken alone is still uniform, so an
 * average stays unbiased even if it stops within a batch. Batches are independent of each other.
 */
public final class Stratified {
  /** The most uniforms in a batch; each takes four bytes. */
  private static final int MAX_BATCH = 1 << 26;

  private Stratified() {}

  /**
   * Puts one uniform in each of n equal strata, in random order, batch after batch.
   *
   * @param source the source, which is shared, not copied
   * @param strata n, from 1 to 2<sup>26</sup>
   * @return a source that runs in sequence only
   */
  public static UniformSource uniforms(UniformSource source, int strata) {
    return latinHypercube(source, strata, 1);
  }

  /**
   * Stratifies each input of a model separately (McKay, Beckman and Conover 1979). Over a batch of
   * n runs, the j-th uniforms of the runs fall one in each of n equal strata.
   *
   * @param source the source, which is shared, not copied
   * @param strata n, the number of runs in a batch
   * @param dimension how many uniforms one run takes; n times this is at most 2<sup>26</sup>
   * @return a source that runs in sequence only
   */
  public static UniformSource latinHypercube(UniformSource source, int strata, int dimension) {
    Require.whole("strata", strata, 1, MAX_BATCH);
    Require.whole("dimension", dimension, 1, MAX_BATCH / strata);
    return new Hypercube(source, strata, dimension);
  }

  private static final class Hypercube extends DesignedSource {
    private final int strata;
    private final int dimension;

    /** The stratum of each run and input: a permutation down each column. */
    private final int[] order;

    private int next;

    Hypercube(UniformSource base, int strata, int dimension) {
      super(base);
      this.strata = strata;
      this.dimension = dimension;
      order = new int[strata * dimension];
      Arrays.setAll(order, i -> i / dimension);
    }

    /** One step of Fisher and Yates's shuffle picks among the strata that the input has left. */
    @Override
    public double nextUniform() {
      int left = strata - next / dimension;
      int chosen = next + dimension * (int) (left * base.nextUniform());
      int stratum = order[chosen];
      order[chosen] = order[next];
      order[next] = stratum;
      next = next + 1 < order.length ? next + 1 : 0;
      return open((stratum + base.nextUniform()) / strata);
    }

    @Override
    public String toString() {
      return strata + " strata from " + base;
    }
  }
}
