package org.sortes.cli.assess;

import java.util.Arrays;
import org.sortes.data.Data;
import org.sortes.report.Numbers;

/** Columns of counts. */
final class Counts {
  /** A frequency table is tested as the values that it stands for, which must fit in memory. */
  private static final long MAX_TOTAL = 100_000_000;

  private Counts() {}

  static long[] of(Data data, int column) {
    for (double count : data.column(column)) {
      if (!(count >= 0 && count <= 0x1p53 && count == Math.rint(count))) {
        throw new IllegalArgumentException(
            "a count is a whole number in [0, 2^53], but '"
                + data.name(column)
                + "' holds "
                + Numbers.shortest(count));
      }
    }
    return Arrays.stream(data.column(column)).mapToLong(count -> (long) count).toArray();
  }

  /** Each value of the first column, as often as the second says. */
  static double[] expand(Data table) {
    long[] counts = of(table, 1);
    double total = Arrays.stream(table.column(1)).sum();
    if (total < 1 || total > MAX_TOTAL) {
      throw new IllegalArgumentException(
          "the total of the counts must be in [1, "
              + MAX_TOTAL
              + "], but is "
              + Numbers.shortest(total));
    }
    double[] values = new double[(int) total];
    int at = 0;
    for (int i = 0; i < counts.length; i++) {
      int end = at + (int) counts[i];
      Arrays.fill(values, at, end, table.values()[i]);
      at = end;
    }
    return values;
  }
}
