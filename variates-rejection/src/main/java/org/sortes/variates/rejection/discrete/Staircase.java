package org.sortes.variates.rejection.discrete;

import java.util.ArrayList;
import java.util.List;
import org.sortes.distributions.family.Masses;
import org.sortes.kernels.AliasTable;
import org.sortes.kernels.Bits;
import org.sortes.kernels.Elementary;

/**
 * Rejection under a step function, after Ahrens (1995), for a curve of any width. It is immutable.
 *
 * <p>The whole support is cut into blocks whose widths are powers of two. The curve is monotone in
 * each, so its ends give a floor and a ceiling. The first word chooses by area among the rectangles
 * under the floors, and the second a value in the block: that needs no test, and no arithmetic that
 * rounds. About one time in 200 the first word chooses instead the caps between floor and ceiling.
 * Then a SplitMix64 generator, seeded by the two words, tests a point of one cap against the mass.
 */
final class Staircase {
  /** A block is halved until its cap has less probability. That makes one to six thousand. */
  private static final double MAX_CAP = 0x1p-18;

  /** A trial succeeds with probability above 0.9. */
  private static final int MAX_TRIALS = 1000;

  private record Block(long start, long width, double floor, double ceiling) {}

  private final Masses curve;
  private final double maxCap;
  private final Block[] blocks;

  /** The start and the width less one of each block, side by side; then a width of -1 for caps. */
  private final long[] spans;

  private final AliasTable floors;
  private final AliasTable caps;

  Staircase(Masses curve) {
    this(curve, MAX_CAP);
  }

  Staircase(Masses curve, double maxCap) {
    this.curve = curve;
    this.maxCap = maxCap;
    List<Block> cut = new ArrayList<>();
    long turn = curve.turningPoint();
    cut(curve.first(), turn, mass(curve.first()), mass(turn), cut);
    cut(turn, curve.last(), mass(turn), mass(curve.last()), cut);
    cut.add(new Block(curve.last(), 1, mass(curve.last()), mass(curve.last())));
    blocks = cut.toArray(Block[]::new);

    int size = blocks.length;
    spans = new long[2 * size + 2];
    double[] floorAreas = new double[size + 1];
    double[] capAreas = new double[size];
    for (int i = 0; i < size; i++) {
      Block block = blocks[i];
      spans[2 * i] = block.start;
      spans[2 * i + 1] = block.width - 1;
      floorAreas[i] = block.floor * (double) block.width;
      capAreas[i] = (block.ceiling - block.floor) * (double) block.width;
      floorAreas[size] += capAreas[i];
    }
    spans[2 * size + 1] = -1;
    floors = AliasTable.of(floorAreas);
    // A flat curve has no caps, and never asks for one.
    caps = floorAreas[size] > 0 ? AliasTable.of(capAreas) : floors;
  }

  /** Covers from..to - 1, given the masses at from and to. It recurses at most 64 deep. */
  private void cut(long from, long to, double atFrom, double atTo, List<Block> into) {
    long width = to - from;
    double floor = width == 1 ? atFrom : Math.min(atFrom, atTo);
    double ceiling = width == 1 ? atFrom : Math.max(atFrom, atTo);
    if (width == 0 || ceiling == 0) {
      return;
    }
    if (Long.bitCount(width) == 1 && (ceiling - floor) * (double) width <= maxCap) {
      into.add(new Block(from, width, floor, ceiling));
      return;
    }
    long middle = from + Long.highestOneBit(width - 1);
    double atMiddle = mass(middle);
    cut(from, middle, atFrom, atMiddle, into);
    cut(middle, to, atMiddle, atTo, into);
  }

  private double mass(long k) {
    return Elementary.exp(curve.logMass(k));
  }

  /** The least value of the support. */
  long lowest() {
    return curve.first();
  }

  /** The greatest value that can be drawn. */
  long highest() {
    int last = blocks.length - 1;
    while (blocks[last].ceiling == 0) {
      last--;
    }
    return blocks[last].start + (blocks[last].width - 1);
  }

  /** The value of two words. */
  long of(long blockWord, long offsetWord) {
    int at = 2 * floors.index(blockWord);
    long mask = spans[at + 1];
    return mask >= 0 ? spans[at] + (offsetWord & mask) : fromCaps(blockWord, offsetWord);
  }

  /** Replaces {@code count} pairs of words by their values. */
  void toValues(long[] words, int count) {
    for (int i = 0; (i = toValuesUntilCap(words, i, count)) < count; i++) {
      words[i] = fromCaps(words[2 * i], words[2 * i + 1]);
    }
  }

  /** A loop without a call in it keeps its constants in registers. */
  private int toValuesUntilCap(long[] words, int start, int count) {
    for (int i = start; i < count; i++) {
      int at = 2 * floors.index(words[2 * i]);
      long mask = spans[at + 1];
      if (mask < 0) {
        return i;
      }
      words[i] = spans[at] + (words[2 * i + 1] & mask);
    }
    return count;
  }

  private long fromCaps(long blockWord, long offsetWord) {
    long state = Bits.mix(blockWord) ^ offsetWord;
    for (int trial = 0; trial < MAX_TRIALS; trial++) {
      int index = trial == 0 ? blocks.length : floors.index(Bits.mix(state += Bits.GAMMA));
      boolean inCap = index == blocks.length;
      Block block = blocks[inCap ? caps.index(Bits.mix(state += Bits.GAMMA)) : index];
      long k = block.start + (Bits.mix(state += Bits.GAMMA) & (block.width - 1));
      double height = Bits.unit(Bits.mix(state += Bits.GAMMA)) * (block.ceiling - block.floor);
      if (!inCap || block.floor + height < mass(k)) {
        return k;
      }
    }
    throw Draw.exhausted(MAX_TRIALS);
  }
}
