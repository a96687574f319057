package org.sortes.data;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A growing column. It grows in blocks, so the peak is twice the data and not three times. */
final class Values {
  private static final int BLOCK = 1 << 13;

  private final List<double[]> blocks = new ArrayList<>();
  private final BitSet withPoint = new BitSet();
  private final BitSet withComma = new BitSet();
  private double[] block = {};
  private int size;

  /** Adds a value; {@code pending} is {@link DecimalMark#pending()}. */
  void add(double value, char pending) {
    if (size % BLOCK == 0) {
      block = new double[BLOCK];
      blocks.add(block);
    }
    if (pending != 0) {
      (pending == '.' ? withPoint : withComma).set(size);
    }
    block[size++ % BLOCK] = value;
  }

  int size() {
    return size;
  }

  /** Hands over the values, given the decimal mark. */
  double[] drain(char mark) {
    double[] all = new double[size];
    for (int b = 0; b < blocks.size(); b++) {
      System.arraycopy(blocks.get(b), 0, all, b * BLOCK, Math.min(BLOCK, size - b * BLOCK));
    }
    blocks.clear();
    // Both operands are exact, so the quotient is the double nearest to the decimal.
    (mark == '.' ? withPoint : withComma).stream().forEach(i -> all[i] /= 1000);
    return all;
  }
}
