package org.sortes.rng.lcg.xoshiro;

import static org.sortes.kernels.XoshiroLanes.BATCH;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongFunction;
import org.sortes.api.EngineState;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.sampling.BatchedSource;
import org.sortes.kernels.Bits;
import org.sortes.kernels.VectorSupport;
import org.sortes.kernels.XoshiroLanes;

/**
 * 128 interleaved lanes of xoshiro256++: word n comes from lane n mod 128. The lanes are seeded
 * from a {@link StreamKey}, so the key and a position say everything, and a saved state is four
 * words: the key's two, then the high and low halves of the number of words drawn.
 */
final class XoshiroSource extends BatchedSource {
  private static final int BATCH_BITS = Integer.numberOfTrailingZeros(BATCH);

  /** A jump costs about as much as this many batches. */
  private static final int BATCHES_WORTH_A_JUMP = 1024;

  private final StreamKey key;
  private final XoshiroLanes lanes;

  // The number of batches made, in 128 bits: repeated skips can pass 2^64.
  private long batchesHigh;
  private long batchesLow;

  XoshiroSource(StreamKey key) {
    this(key, lanesOf(key));
  }

  private XoshiroSource(StreamKey key, XoshiroLanes lanes) {
    super(lanes.batch(), !VectorSupport.ENABLED);
    this.key = key;
    this.lanes = lanes;
  }

  private static XoshiroLanes lanesOf(StreamKey key) {
    StreamKey a = key.derive(StreamKey.LANES, 0);
    StreamKey b = key.derive(StreamKey.LANES, 1);
    return new XoshiroLanes(a.first(), a.second(), b.first(), b.second());
  }

  static XoshiroSource restore(long[] words) {
    Require.whole("the number of words in a state of " + XoshiroEngine.ID, words.length, 4, 4);
    XoshiroSource source = new XoshiroSource(new StreamKey(words[0], words[1]));
    source.advance(unsigned(words[2], words[3]));
    return source;
  }

  @Override
  protected void nextBatch() {
    lanes.nextBatch();
    countBatches(1);
    used = 0;
  }

  private void countBatches(int batches) {
    batchesLow += batches;
    if (Long.compareUnsigned(batchesLow, batches) < 0) {
      batchesHigh++;
    }
  }

  @Override
  public void fillLongs(long[] words, int from, int to) {
    Objects.checkFromToIndex(from, to, words.length);
    if (to - from <= BATCH - used) {
      System.arraycopy(batch, used, words, from, to - from);
      used += to - from;
      return;
    }
    for (int at = from; at < to; ) {
      int count = nextRun(to - at);
      if (used == BATCH) {
        lanes.nextWords(words, at, at + count);
      } else {
        System.arraycopy(batch, used, words, at, count);
        used += count;
      }
      at += count;
    }
  }

  @Override
  public void fillUniforms(double[] uniforms, int from, int to) {
    Objects.checkFromToIndex(from, to, uniforms.length);
    if (to - from <= BATCH - used) {
      takeUniforms(uniforms, from, to - from);
      return;
    }
    for (int at = from; at < to; ) {
      int count = nextRun(to - at);
      if (used == BATCH) {
        lanes.nextUnits(uniforms, at, at + count);
      } else {
        takeUniforms(uniforms, at, count);
      }
      at += count;
    }
  }

  private void takeUniforms(double[] uniforms, int from, int count) {
    int first = used;
    used = first + count;
    for (int i = 0; i < count; i++) {
      uniforms[from + i] = Bits.unit(batch[first + i]);
    }
  }

  /**
   * How many of the wanted words to take in one go. They come from the buffered batch if this
   * leaves any in it; otherwise they are whole batches, already counted, that bypass the buffer.
   */
  private int nextRun(int wanted) {
    if (used == BATCH) {
      if (wanted >= BATCH) {
        countBatches(wanted / BATCH);
        return wanted & -BATCH;
      }
      nextBatch();
    }
    return Math.min(wanted, BATCH - used);
  }

  @Override
  public void skip(long steps) {
    advance(BigInteger.valueOf(Require.whole("steps", steps, 0, Long.MAX_VALUE)));
  }

  private void advance(BigInteger steps) {
    BigInteger beyondBatch = steps.subtract(BigInteger.valueOf(BATCH - used));
    if (beyondBatch.signum() <= 0) {
      used += steps.intValue();
      return;
    }
    BigInteger batches = beyondBatch.shiftRight(BATCH_BITS);
    if (batches.compareTo(BigInteger.valueOf(BATCHES_WORTH_A_JUMP)) < 0) {
      for (int i = batches.intValue(); i > 0; i--) {
        nextBatch();
      }
    } else {
      lanes.jump(JumpPolynomial.forSteps(batches));
      BigInteger total = unsigned(batchesHigh, batchesLow).add(batches);
      batchesHigh = total.shiftRight(Long.SIZE).longValue();
      batchesLow = total.longValue();
    }
    nextBatch();
    used = beyondBatch.intValue() & (BATCH - 1);
  }

  /** The number of words drawn. */
  private BigInteger position() {
    return unsigned(batchesHigh, batchesLow)
        .shiftLeft(BATCH_BITS)
        .subtract(BigInteger.valueOf(BATCH - used));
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
