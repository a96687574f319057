package org.sortes.distributions.internal.discrete;

import java.math.BigInteger;
import org.apache.commons.numbers.core.DD;

/** The hypergeometric masses, as probabilities of a fourfold table with fixed margins. */
public final class HypergeometricCurve extends MassCurve {
  // The least value of each cell: successes and failures, drawn and left.
  private final double drawnSuccesses;
  private final double drawnFailures;
  private final double leftSuccesses;
  private final double leftFailures;
  private final long mode;

  /** For successes and draws that are both in [0, population]. */
  public HypergeometricCurve(long population, long successes, long draws) {
    super(
        Math.max(0, draws - (population - successes)),
        Math.min(successes, draws),
        quotient(draws, successes, Math.max(1, population)));
    drawnSuccesses = (double) first();
    drawnFailures = (double) (draws - last());
    leftSuccesses = (double) (successes - last());
    leftFailures = (double) (population - successes - draws + first());
    // The mode is within one of the mean.
    long floor = Math.max(first(), Math.min(last(), floorOfMeanPlus(0)));
    mode = floor < last() && ratio(floor) > 1 ? floor + 1 : floor;
  }

  /** ab/c, whose whole part is exact. */
  private static DD quotient(long a, long b, long c) {
    long product = a * b;
    if (Math.multiplyHigh(a, b) == 0 && product >= 0) {
      return DD.of(product / c).add((double) (product % c) / (double) c);
    }
    BigInteger[] parts =
        BigInteger.valueOf(a)
            .multiply(BigInteger.valueOf(b))
            .divideAndRemainder(BigInteger.valueOf(c));
    return DD.of(parts[0].longValueExact()).add(parts[1].doubleValue() / (double) c);
  }

  @Override
  double logMassAt(double below, double above, double excess) {
    return SaddlePoint.logFourfold(
        drawnSuccesses + below,
        drawnFailures + above,
        leftSuccesses + above,
        leftFailures + below,
        excess);
  }

  @Override
  double ratioAt(double below, double above) {
    return (drawnFailures + above)
        * (leftSuccesses + above)
        / ((drawnSuccesses + below + 1) * (leftFailures + below + 1));
  }

  @Override
  public long turningPoint() {
    return mode;
  }
}
