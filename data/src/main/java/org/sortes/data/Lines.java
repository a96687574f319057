package org.sortes.data;

import java.util.BitSet;

/** The line on which each row of data stood, kept in one bit a line, for messages. */
final class Lines {
  private final BitSet used = new BitSet();
  private long first;
  private long last;

  void add(Row row) {
    first = first == 0 ? row.line : first;
    last = row.line;
    if (last - first >= Integer.MAX_VALUE) {
      throw row.problem("more than " + Integer.MAX_VALUE + " lines");
    }
    used.set((int) (last - first));
  }

  /** The line of a row, counted from 0. The values of a list on one line all share it. */
  long of(int row) {
    return first + used.stream().skip(row).findFirst().orElse(0);
  }

  /** The last line so far, or 0. */
  long last() {
    return last;
  }

  IllegalArgumentException problem(int row, String cause) {
    return Row.problem(of(row), cause);
  }
}
