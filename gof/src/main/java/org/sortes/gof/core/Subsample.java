package org.sortes.gof.core;

import java.util.Arrays;
import org.sortes.api.UniformSource;
import org.sortes.distributions.estimation.Observations;
import org.sortes.distributions.estimation.ObservationsBuilder;

/** A simple random sample of the observations, for work that would cost too much on them all. */
public final class Subsample {
  /** The stream that picks it, apart from the user's and from the resamples'. */
  private static final long STREAM = Long.MAX_VALUE - 2;

  private Subsample() {}

  /** All the data if they are at most this many, and otherwise so many of them, in their order. */
  public static Observations of(Observations data, int size, long seed) {
    if (data.size() <= size) {
      return data;
    }
    UniformSource source = UniformSource.seeded(seed).stream(STREAM);
    long[] places =
        data.size() <= Math.max(data.rows(), 4L * size)
            ? selected(data.size(), size, source)
            : scattered(data.size(), size, source);
    Observations recorded = data.rounded(0);
    ObservationsBuilder part = Observations.builder();
    long passed = 0;
    for (int row = 0, taken = 0; taken < size; row++) {
      passed += data.count(row);
      int before = taken;
      while (taken < size && places[taken] < passed) {
        taken++;
      }
      part.add(recorded.lower(row), recorded.upper(row), taken - before);
    }
    return part.build().rounded(data.step().orElse(0));
  }

  /** Knuth's algorithm S, which passes every place. */
  private static long[] selected(long total, int size, UniformSource source) {
    long[] places = new long[size];
    int taken = 0;
    for (long place = 0; taken < size; place++) {
      if (source.nextDouble() * (double) (total - place) < size - taken) {
        places[taken++] = place;
      }
    }
    return places;
  }

  /** Draws places at random, and again for those that came twice. */
  private static long[] scattered(long total, int size, UniformSource source) {
    long[] places = new long[size];
    for (int distinct = 0; distinct < size; ) {
      for (int i = distinct; i < size; i++) {
        places[i] = Math.min(total - 1, (long) (source.nextDouble() * (double) total));
      }
      Arrays.sort(places);
      distinct = 1;
      for (int i = 1; i < size; i++) {
        if (places[i] > places[distinct - 1]) {
          places[distinct++] = places[i];
        }
      }
    }
    return places;
  }

  /** One number for each of the observations, which must be few enough for an array. */
  public static double[] values(Observations data) {
    double[] values = new double[Math.toIntExact(data.size())];
    for (int row = 0, at = 0; row < data.rows(); row++) {
      int end = at + (int) data.count(row);
      Arrays.fill(values, at, end, data.value(row));
      at = end;
    }
    return values;
  }
}
