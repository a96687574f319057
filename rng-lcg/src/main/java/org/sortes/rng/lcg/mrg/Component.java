package org.sortes.rng.lcg.mrg;

/** One of MRG32k3a's two recurrences of order 3, as the matrices that jump along it. */
final class Component {
  /** The period is just under 2^191. */
  private static final int POWERS = 191;

  private final long modulus;

  /** The step's matrix to the powers 1, 2, 4, ..., each as its three columns. */
  private final long[][][] powers = new long[POWERS][][];

  /** The recurrence x₃ = a₀x₀ + a₁x₁ + a₂x₂. */
  Component(long modulus, long a0, long a1, long a2) {
    this.modulus = modulus;
    long[][] power = {{0, 0, Math.floorMod(a0, modulus)}, {1, 0, a1}, {0, 1, a2}};
    for (int i = 0; i < POWERS; i++) {
      powers[i] = power;
      power = new long[][] {times(power, power[0]), times(power, power[1]), times(power, power[2])};
    }
  }

  /** Moves the three values from index {@code at} on by count &times; 2^shift steps (unsigned). */
  void jump(long[] state, int at, long count, int shift) {
    long[] x = {state[at], state[at + 1], state[at + 2]};
    for (long left = count; left != 0; left &= left - 1) {
      x = times(powers[shift + Long.numberOfTrailingZeros(left)], x);
    }
    System.arraycopy(x, 0, state, at, 3);
  }

  private long[] times(long[][] columns, long[] x) {
    long[] product = new long[3];
    for (int j = 0; j < 3; j++) {
      for (int i = 0; i < 3; i++) {
        product[i] = Long.remainderUnsigned(product[i] + columns[j][i] * x[j], modulus);
      }
    }
    return product;
  }
}
