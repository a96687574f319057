package org.sortes.rng.lcg.xoshiro;

import static org.sortes.kernels.XoshiroLanes.LANES;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongFunction;
import org.sortes.api.EngineState;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Require;
import org.sortes.kernels.Bits;
import org.sortes.kernels.XoshiroLanes;

/**
 * 128 interleaved lanes of xoshiro256++: word n comes from lane n mod 128. The lanes are seeded
 * from a {@link StreamKey}, so the key and a position say everything, and a saved state is four
 * words: the key's two, then the high and low halves of the number of words drawn.
 */
final class XoshiroSource implements UniformSource {
  private static final int ROW_BITS = Integer.numberOfTrailingZeros(LANES);

  /** A jump costs about as much as this many steps. */
  private static final int ROWS_WORTH_A_JUMP = 1024;

  private final StreamKey key;
  private final XoshiroLanes lanes;
  private final long[] row = new long[LANES];

  /** How many words of {@link #row} have been given out. */
  private int used = LANES;

  // The number of rows made, in 128 bits: repeated skips can pass 2^64.
  private long rowsHigh;
  private long rowsLow;

  XoshiroSource(StreamKey key) {
    this.key = key;
    StreamKey a = key.derive(StreamKey.LANES, 0);
    StreamKey b = key.derive(StreamKey.LANES, 1);
    lanes = new XoshiroLanes(a.first(), a.second(), b.first(), b.second());
  }

  static XoshiroSource restore(long[] words) {
    Require.whole("the number of words in a state of " + XoshiroEngine.ID, words.length, 4, 4);
    XoshiroSource source = new XoshiroSource(new StreamKey(words[0], words[1]));
    source.advance(unsigned(words[2], words[3]));
    return source;
  }

  @Override
  public long nextLong() {
    int index = used;
    if (index >= LANES) {
      nextRow();
      index = 0;
    }
    used = index + 1;
    return row[index];
  }

  private void nextRow() {
    lanes.nextRow(row);
    countRows(1);
    used = 0;
  }

  private void countRows(int rows) {
    rowsLow += rows;
    if (Long.compareUnsigned(rowsLow, rows) < 0) {
      rowsHigh++;
    }
  }

  @Override
  public void fillLongs(long[] words, int from, int to) {
    Objects.checkFromToIndex(from, to, words.length);
    for (int at = from; at < to; ) {
      int count = nextRun(to - at);
      if (used == LANES) {
        lanes.nextRows(words, at, at + count);
      } else {
        System.arraycopy(row, used, words, at, count);
        used += count;
      }
      at += count;
    }
  }

  @Override
  public void fillUniforms(double[] uniforms, int from, int to) {
    Objects.checkFromToIndex(from, to, uniforms.length);
    for (int at = from; at < to; ) {
      int count = nextRun(to - at);
      if (used == LANES) {
        lanes.nextUnitRows(uniforms, at, at + count);
      } else {
        for (int i = 0; i < count; i++) {
          uniforms[at + i] = Bits.unit(row[used + i]);
        }
        used += count;
      }
      at += count;
    }
  }

  /**
   * How many of the wanted words to take in one go. They come from the buffered row if this leaves
   * any in it; otherwise they are whole rows, already counted, that bypass the buffer.
   */
  private int nextRun(int wanted) {
    if (used == LANES) {
      if (wanted >= LANES) {
        countRows(wanted / LANES);
        return wanted & -LANES;
      }
      nextRow();
    }
    return Math.min(wanted, LANES - used);
  }

  @Override
  public void skip(long steps) {
    advance(BigInteger.valueOf(Require.whole("steps", steps, 0, Long.MAX_VALUE)));
  }

  private void advance(BigInteger steps) {
    BigInteger beyondRow = steps.subtract(BigInteger.valueOf(LANES - used));
    if (beyondRow.signum() <= 0) {
      used += steps.intValue();
      return;
    }
    BigInteger rows = beyondRow.shiftRight(ROW_BITS);
    if (rows.compareTo(BigInteger.valueOf(ROWS_WORTH_A_JUMP)) < 0) {
      for (int i = rows.intValue(); i > 0; i--) {
        nextRow();
      }
    } else {
      lanes.jump(JumpPolynomial.forSteps(rows));
      BigInteger total = unsigned(rowsHigh, rowsLow).add(rows);
      rowsHigh = total.shiftRight(Long.SIZE).longValue();
      rowsLow = total.longValue();
    }
    nextRow();
    used = beyondRow.intValue() & (LANES - 1);
  }

  /** The number of words drawn. */
  private BigInteger position() {
    return unsigned(rowsHigh, rowsLow)
        .shiftLeft(ROW_BITS)
        .subtract(BigInteger.valueOf(LANES - used));
  }

  private static BigInteger unsigned(long high, long low) {
    return new BigInteger(
        1, ByteBuffer.allocate(2 * Long.BYTES).putLong(high).putLong(low).array());
  }

  @Override
  public boolean hasStreams() {
    return true;
  }

  @Override
  public UniformSource stream(long index) {
    Require.whole("index", index, 0, Long.MAX_VALUE);
    return new XoshiroSource(key.derive(StreamKey.STREAM, index));
  }

  @Override
  public Optional<LongFunction<UniformSource>> blockSources() {
    BigInteger position = position();
    StreamKey run =
        key.derive(StreamKey.RUN, position.shiftRight(Long.SIZE).longValue())
            .derive(StreamKey.RUN, position.longValue());
    return Optional.of(block -> new XoshiroSource(run.derive(StreamKey.BLOCK, block)));
  }

  @Override
  public EngineState state() {
    BigInteger position = position();
    return EngineState.of(
        Spec.of(XoshiroEngine.ID),
        key.first(),
        key.second(),
        position.shiftRight(Long.SIZE).longValue(),
        position.longValue());
  }

  @Override
  public String toString() {
    return XoshiroEngine.ID;
  }
}
