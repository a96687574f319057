package org.sortes.rng.lcg.congruential;

import java.math.BigInteger;
import java.util.Random;
import org.sortes.api.EngineState;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Require;
import org.sortes.rng.lcg.modular.Modulus;
import org.sortes.rng.lcg.modular.Recurrence;

/**
 * A {@link Random} whose state can be read, so every inherited method has that class's values. A
 * saved state is Z, followed by the bits of the second normal of a pair if one is waiting.
 */
// Random's synchronized methods are overridden without the lock: a source belongs to one thread.
@SuppressWarnings("UnsynchronizedOverridesSynchronized")
final class JavaRandomSource extends Random implements UniformSource {
  static final String ID = "java-random";

  /** The constants in the specification of {@link Random#next}. */
  static final Recurrence RECURRENCE =
      new Recurrence(0x5DEECE66DL, 11, new Modulus(BigInteger.ONE.shiftLeft(48)));

  private static final long MASK = (1L << 48) - 1;
  private static final long serialVersionUID = 1;

  // No initialisers: Random's constructor sets these through setSeed.
  private long z;
  private double waitingNormal;

  JavaRandomSource(long seed) {
    super(seed);
  }

  static long scramble(long seed) {
    return (seed ^ RECURRENCE.a()) & MASK;
  }

  static JavaRandomSource restore(long[] words) {
    Require.whole("the number of words in a state of " + ID, words.length, 1, 2);
    JavaRandomSource source = new JavaRandomSource(0);
    source.z = Require.whole("the state of " + ID, words[0], 0, MASK);
    if (words.length == 2) {
      source.waitingNormal =
          Require.finite("the normal in a state of " + ID, Double.longBitsToDouble(words[1]));
    }
    return source;
  }

  @Override
  public void setSeed(long seed) {
    z = scramble(seed);
    waitingNormal = Double.NaN;
  }

  @Override
  protected int next(int bits) {
    z = RECURRENCE.next(z);
    return (int) (z >>> (48 - bits));
  }

  @Override
  public boolean hasWeakLowBits() {
    return true;
  }

  /** Z/m from one step, whereas {@link #nextDouble()} takes two. */
  @Override
  public double nextUniform() {
    z = RECURRENCE.next(z);
    return z == 0 ? 0x1p-49 : (double) z * 0x1p-48;
  }

  /** The polar method that Random specifies; its own keeps the second value out of reach. */
  @Override
  public double nextGaussian() {
    double normal = waitingNormal;
    waitingNormal = Double.NaN;
    while (Double.isNaN(normal)) { // Ends, since the generator has full period.
      double x = 2 * nextDouble() - 1;
      double y = 2 * nextDouble() - 1;
      double s = x * x + y * y;
      if (s > 0 && s < 1) {
        double factor = StrictMath.sqrt(-2 * StrictMath.log(s) / s);
        normal = x * factor;
        waitingNormal = y * factor;
      }
    }
    return normal;
  }

  @Override
  public void skip(long steps) {
    z = RECURRENCE.jump(z, BigInteger.valueOf(Require.whole("steps", steps, 0, Long.MAX_VALUE)));
  }

  @Override
  public EngineState state() {
    return Double.isNaN(waitingNormal)
        ? EngineState.of(Spec.of(ID), z)
        : EngineState.of(Spec.of(ID), z, Double.doubleToLongBits(waitingNormal));
  }

  @Override
  public String toString() {
    return ID;
  }
}
