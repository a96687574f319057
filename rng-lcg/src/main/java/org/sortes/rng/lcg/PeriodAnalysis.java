package org.sortes.rng.lcg;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.sortes.api.Providers;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.rng.lcg.congruential.CongruentialEngine;
import org.sortes.rng.lcg.modular.Primes;
import org.sortes.rng.lcg.modular.Recurrence;
import org.sortes.rng.lcg.modular.Unsigned;

/**
 * The cycles and the lattice of a generator Z &larr; (aZ + c) mod m, for any modulus up to
 * 2<sup>64</sup>. Everything is computed from the factors of m, never by running through a cycle.
 * It is immutable and thread-safe.
 */
public final class PeriodAnalysis {
  private static final BigInteger ONE = BigInteger.ONE;

  /** Hermite's constant to the power t, for t = 2 to 8: the densest lattices are known that far. */
  private static final double[] HERMITE = {4.0 / 3, 2, 4, 8, 64.0 / 3, 64, 256};

  /** Each step multiplies the distance to the cycle by a, and no prime divides m more often. */
  private static final int MAX_TAIL = 64;

  /**
   * What follows from one seed.
   *
   * @param period the length of the cycle; 1 for a fixed point
   * @param tail the number of states before the cycle; 0 if the seed is on it
   */
  public record Cycle(BigInteger period, int tail) {}

  /**
   * The spectral test in one dimension t.
   *
   * @param nuSquared &nu;², where 1/&nu; is the widest spacing of parallel planes that hold all
   *     points of t successive uniforms
   * @param merit &nu; over the most that a lattice of m points can reach, from 0 to 1
   */
  public record Spectral(BigInteger nuSquared, double merit) {}

  private final CongruentialEngine engine;
  private final Recurrence recurrence;
  private final SortedSet<BigInteger> primes;

  private PeriodAnalysis(Spec spec) {
    if (!(Providers.engines().resolve(spec) instanceof CongruentialEngine congruential)) {
      throw new IllegalArgumentException(
          "period analysis is for lcg(a, c, m), minstd, randu and java-random, not for " + spec);
    }
    engine = congruential;
    recurrence = engine.recurrence(spec);
    primes = Primes.dividing(modulus());
  }

  /**
   * Analyses a named engine.
   *
   * @param engine {@code lcg(a=5, c=3, m=8)}, {@code minstd}, {@code randu} or {@code java-random}
   * @return the analysis
   * @throws IllegalArgumentException for any other kind of engine
   */
  public static PeriodAnalysis of(String engine) {
    return new PeriodAnalysis(Spec.parse(engine));
  }

  /**
   * Analyses given constants.
   *
   * @param a the multiplier, from 0 to m &minus; 1
   * @param c the increment, from 0 to m &minus; 1
   * @param m the modulus, from 2 to 2<sup>64</sup>
   * @return the analysis
   */
  public static PeriodAnalysis of(BigInteger a, BigInteger c, BigInteger m) {
    return new PeriodAnalysis(Spec.of("lcg").with("a", a).with("c", c).with("m", m));
  }

  /** {@return the multiplier a} */
  public BigInteger multiplier() {
    return Unsigned.toBigInteger(recurrence.a());
  }

  /** {@return the increment c} */
  public BigInteger increment() {
    return Unsigned.toBigInteger(recurrence.c());
  }

  /** {@return the modulus m} */
  public BigInteger modulus() {
    return recurrence.m().value();
  }

  /** {@return whether one cycle holds all m states, which is never so when c is 0} */
  public boolean hasFullPeriod() {
    return failedConditions().isEmpty();
  }

  /**
   * Checks the conditions of Hull and Dobell (1962), which hold exactly when the period is full: c
   * and m are coprime, every prime factor of m divides a &minus; 1, and so does 4 if it divides m.
   *
   * @return a phrase for each failure
   */
  public List<String> failedConditions() {
    List<String> failures = new ArrayList<>();
    BigInteger common = increment().gcd(modulus());
    if (!common.equals(ONE)) {
      failures.add("c and m are not coprime: both are divisible by " + common);
    }
    BigInteger b = multiplier().subtract(ONE);
    for (BigInteger p : primes) {
      if (!divides(p, b)) {
        failures.add("the prime " + p + " divides m but not a - 1");
      }
    }
    BigInteger four = BigInteger.valueOf(4);
    if (divides(four, modulus()) && !divides(four, b)) {
      failures.add("4 divides m but not a - 1");
    }
    return List.copyOf(failures);
  }

  /**
   * The least k &gt; 0 with a<sup>k</sup> = 1 (mod m). When c is 0 it is the period of every seed
   * that is coprime to m.
   *
   * @return the order, or nothing if a and m have a common factor
   */
  public Optional<BigInteger> multiplicativeOrder() {
    return multiplier().gcd(modulus()).equals(ONE)
        ? Optional.of(period(new Recurrence(recurrence.a(), 0, recurrence.m()), 1))
        : Optional.empty();
  }

  /** {@return Carmichael's &lambda;(m), the greatest order that any multiplier has} */
  public BigInteger greatestOrder() {
    BigInteger lcm = ONE;
    for (BigInteger p : primes) {
      BigInteger power = modulus().gcd(p.pow(MAX_TAIL));
      BigInteger units = power.subtract(power.divide(p));
      // Modulo 8, 16, 32, ... the units do not form one cycle.
      BigInteger order = power.getLowestSetBit() >= 3 ? units.shiftRight(1) : units;
      lcm = lcm.multiply(order).divide(lcm.gcd(order));
    }
    return lcm;
  }

  /**
   * Follows a seed.
   *
   * @param seed a seed that the engine accepts
   * @return the lengths of its cycle and of the tail that leads there
   */
  public Cycle cycle(long seed) {
    long z = engine.initialState(recurrence.m(), seed);
    BigInteger period = period(recurrence, recurrence.jump(z, BigInteger.valueOf(MAX_TAIL)));
    int tail = 0;
    for (; tail < MAX_TAIL && recurrence.jump(z, period) != z; tail++) {
      z = recurrence.next(z);
    }
    return new Cycle(period, tail);
  }

  /** The period of a state on a cycle. It divides m λ(m), from which spare factors are removed. */
  private BigInteger period(Recurrence map, long z) {
    BigInteger order = greatestOrder();
    SortedSet<BigInteger> factors = new TreeSet<>(primes);
    factors.addAll(Primes.dividing(order));
    BigInteger period = modulus().multiply(order);
    for (BigInteger p : factors) {
      while (divides(p, period) && map.jump(z, period.divide(p)) == z) {
        period = period.divide(p);
      }
    }
    return period;
  }

  /**
   * Runs the spectral test (Coveyou and MacPherson 1967) on the points of all m states. It does not
   * depend on c.
   *
   * @param dimension from 2 to 8
   * @return the exact result
   */
  public Spectral spectralTest(int dimension) {
    Require.whole("dimension", dimension, 2, HERMITE.length + 1);
    BigInteger nuSquared = new DualLattice(multiplier(), modulus(), dimension).minimum();
    double m = modulus().doubleValue();
    double best = StrictMath.pow(HERMITE[dimension - 2] * m * m, 1.0 / dimension);
    return new Spectral(nuSquared, Math.sqrt(nuSquared.doubleValue() / best));
  }

  private static boolean divides(BigInteger divisor, BigInteger n) {
    return n.mod(divisor).signum() == 0;
  }
}
