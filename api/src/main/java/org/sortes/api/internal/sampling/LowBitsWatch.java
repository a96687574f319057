package org.sortes.api.internal.sampling;

import org.sortes.api.UniformSource;

/**
 * Recognises the commonest weak generators by their first words. A lambda such as {@code
 * random::nextLong} cannot say what it is, and scrambling every unknown source would change the
 * values of the sound ones. There are two signs, and a sound source shows either with probability
 * 2<sup>-64</sup>:
 *
 * <ul>
 *   <li>The lowest bit is constant or alternates, as in the state of any congruential generator
 *       modulo a power of two, or in a short word that was padded.
 *   <li>The halves of each word are successive outputs of {@link java.util.Random}.
 * </ul>
 */
final class LowBitsWatch {
  /** The first two words set the pattern, and each of the others fits it half the time. */
  private static final int PERIODIC_WORDS = 66;

  /** One word in 2^16 could have come from java.util.Random. */
  private static final int JAVA_WORDS = 4;

  // The constants in the specification of java.util.Random.
  private static final long MULTIPLIER = 0x5DEECE66DL;
  private static final long INCREMENT = 11;
  private static final long MODULUS = 1L << 48;
  private static final long HIDDEN = 1L << 16;

  private static final ClassValue<Boolean> SAVES =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          try {
            return type.getMethod("state").getDeclaringClass() != UniformSource.class;
          } catch (NoSuchMethodException absent) {
            throw new AssertionError(absent);
          }
        }
      };

  private int seen;
  private long lowestBits;
  private boolean periodic = true;
  private boolean javaRandom = true;

  /**
   * A source that can be saved is taken at its word, since the watch would not be saved with it.
   * The contract of an engine checks that word.
   */
  static boolean suits(UniformSource source) {
    return !SAVES.get(source.getClass());
  }

  /** Looks at the next word, and tells whether {@link #isWeak} is now known. */
  boolean settles(long word) {
    lowestBits = lowestBits << 1 | (word & 1);
    seen++;
    periodic &= seen <= 2 || ((lowestBits ^ lowestBits >>> 2) & 1) == 0;
    javaRandom = javaRandom && fitsJavaRandom(word);
    return javaRandom ? seen == JAVA_WORDS : !periodic || seen == PERIODIC_WORDS;
  }

  boolean isWeak() {
    return periodic || javaRandom;
  }

  /**
   * Each half is the top of a state whose low 16 bits are hidden. The first state's hidden bits t
   * must bring its successor into the second's range: a t = gap + (0 to 65535), modulo 2^48.
   */
  private static boolean fitsJavaRandom(long word) {
    int second = (int) word;
    long first = (word - second) >> 32;
    long gap = (second * HIDDEN - (first * HIDDEN * MULTIPLIER + INCREMENT)) & (MODULUS - 1);
    for (long last = (gap + HIDDEN - 1) % MODULUS; last < MULTIPLIER * HIDDEN; last += MODULUS) {
      if (last % MULTIPLIER < HIDDEN) {
        return true;
      }
    }
    return false;
  }
}
