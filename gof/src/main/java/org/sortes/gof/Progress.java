package org.sortes.gof;

import java.util.function.BiConsumer;

/** A stretch of the work of a ranking, which reports how far along the whole is. */
record Progress(BiConsumer<Integer, Integer> listener, double from, double to) {
  private static final int UNITS = 10_000;

  static Progress whole(BiConsumer<Integer, Integer> listener) {
    return new Progress(listener, 0, 1);
  }

  /** One of so many equal parts of this stretch, from 0. */
  Progress part(int index, int count) {
    return new Progress(listener, at(index, count), at(index + 1, count));
  }

  void report(int done, int total) {
    listener.accept((int) Math.round(UNITS * at(done, total)), UNITS);
  }

  void finish() {
    report(1, 1);
  }

  private double at(int done, int total) {
    return done == total ? to : from + (to - from) * done / total;
  }
}
