package org.sortes.gof.core;

import java.util.Arrays;
import org.sortes.distributions.estimation.Observations;

/** The distinct values of a sample in ascending order, and how often each occurs. */
public final class Frequencies {
  private final double[] values;
  private final long[] counts;

  private Frequencies(int size) {
    values = new double[size];
    counts = new long[size];
  }

  static Frequencies ofSorted(double[] sorted) {
    int size = 1;
    for (int i = 1; i < sorted.length; i++) {
      size += sorted[i] == sorted[i - 1] ? 0 : 1;
    }
    Frequencies table = new Frequencies(size);
    for (int i = 0, row = 0; i < sorted.length; i++) {
      row += i == 0 || sorted[i] == sorted[i - 1] ? 0 : 1;
      table.values[row] = sorted[i];
      table.counts[row]++;
    }
    return table;
  }

  static Frequencies of(Observations exact) {
    Observations tallied = exact.tallied();
    Frequencies table = new Frequencies(tallied.rows());
    Arrays.setAll(table.values, tallied::value);
    Arrays.setAll(table.counts, tallied::count);
    return table;
  }

  public int size() {
    return values.length;
  }

  double[] values() {
    return values;
  }

  public double value(int row) {
    return values[row];
  }

  public long count(int row) {
    return counts[row];
  }
}
