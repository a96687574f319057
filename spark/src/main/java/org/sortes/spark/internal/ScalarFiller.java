package org.sortes.spark.internal;

import org.apache.spark.sql.execution.vectorized.OnHeapColumnVector;
import org.sortes.api.Parallel;
import org.sortes.api.Sampler;

/** The column of a distribution. */
final class ScalarFiller implements Filler {
  private final Parallel thisThread = Parallel.withThreads(1);
  private final Sampler sampler;
  private final boolean inSequence;
  private double[] doubles = {};
  private long[] longs = {};

  ScalarFiller(Sampler sampler) {
    this.sampler = sampler;
    inSequence = sampler.source().blockSources().isEmpty();
  }

  @Override
  public int fill(long firstRow, int count, OnHeapColumnVector[] vectors, int at) {
    if (Plan.isWhole(sampler.distribution())) {
      longs = longs.length == count ? longs : new long[count];
      if (inSequence) {
        sampler.fill(longs);
      } else {
        thisThread.fillRange(sampler, firstRow, longs);
      }
      vectors[at].putLongs(0, count, longs, 0);
    } else {
      doubles = doubles.length == count ? doubles : new double[count];
      if (inSequence) {
        sampler.fill(doubles);
      } else {
        thisThread.fillRange(sampler, firstRow, doubles);
      }
      vectors[at].putDoubles(0, count, doubles, 0);
    }
    return at + 1;
  }
}
