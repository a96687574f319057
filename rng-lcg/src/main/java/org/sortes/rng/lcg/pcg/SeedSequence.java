package org.sortes.rng.lcg.pcg;

/**
 * The hash behind NumPy's {@code SeedSequence}, with its constants: a pool of four 32-bit words
 * into which the seed and then each word of the spawn key is stirred. The pool and the running
 * multiplier are all that a child needs, so depth costs no memory. Not changed once it is made.
 */
final class SeedSequence {
  private static final int POOL = 4;
  private static final int INPUT_START = 0x43B0D7E5;
  private static final int INPUT_STEP = 0x931E8875;
  private static final int OUTPUT_START = 0x8B51F9DD;
  private static final int OUTPUT_STEP = 0x58F38DED;
  private static final int POOL_WEIGHT = 0xCA01F9DD;
  private static final int INPUT_WEIGHT = 0x4973F715;

  /** Announces an index of two words. */
  private static final long ESCAPE = 0xFFFFFFFFL;

  private final int[] pool;
  private int multiplier;

  /** From the result of {@link #words()}, or from any three words. */
  SeedSequence(long first, long second, long multiplier) {
    this.pool = new int[] {(int) first, (int) (first >>> 32), (int) second, (int) (second >>> 32)};
    this.multiplier = (int) multiplier | 1;
  }

  static SeedSequence of(long seed) {
    SeedSequence root = new SeedSequence(seed, 0, INPUT_START);
    for (int i = 0; i < POOL; i++) {
      root.pool[i] = root.hash(root.pool[i], INPUT_STEP);
    }
    for (int from = 0; from < POOL; from++) {
      for (int to = 0; to < POOL; to++) {
        if (from != to) {
          root.stir(to, root.pool[from]);
        }
      }
    }
    return root;
  }

  /**
   * The sequence with one more index in its spawn key. NumPy writes a large index as two words,
   * which makes the key (2^32) the same as (0, 1). An escape word keeps all paths apart.
   */
  SeedSequence child(long index) {
    long[] words = words();
    SeedSequence child = new SeedSequence(words[0], words[1], words[2]);
    if (index >= ESCAPE) {
      child.absorb((int) ESCAPE);
      child.absorb((int) (index >>> 32));
    }
    child.absorb((int) index);
    return child;
  }

  /** The four words that seed a generator. */
  long[] generate() {
    SeedSequence output = new SeedSequence(0, 0, OUTPUT_START);
    long[] words = new long[4];
    for (int i = 0; i < words.length; i++) {
      int low = output.hash(pool[2 * i % POOL], OUTPUT_STEP);
      words[i] = join(low, output.hash(pool[(2 * i + 1) % POOL], OUTPUT_STEP));
    }
    return words;
  }

  long[] words() {
    return new long[] {join(pool[0], pool[1]), join(pool[2], pool[3]), join(multiplier, 0)};
  }

  private void absorb(int word) {
    for (int to = 0; to < POOL; to++) {
      stir(to, word);
    }
  }

  private void stir(int to, int word) {
    pool[to] = fold(POOL_WEIGHT * pool[to] - INPUT_WEIGHT * hash(word, INPUT_STEP));
  }

  private int hash(int word, int step) {
    int masked = word ^ multiplier;
    multiplier *= step;
    return fold(masked * multiplier);
  }

  private static int fold(int word) {
    return word ^ (word >>> 16);
  }

  private static long join(int low, int high) {
    return (long) high << 32 | Integer.toUnsignedLong(low);
  }
}
