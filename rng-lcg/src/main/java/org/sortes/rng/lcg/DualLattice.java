package org.sortes.rng.lcg;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * The integer vectors s with s₁ + a s₂ + a² s₃ + ... = 0 (mod m). Each is normal to a family of
 * planes, 1/|s| apart, that holds all the generator's points. The shortest is found exactly: the
 * basis is reduced (Lenstra, Lenstra and Lovász 1982), then searched (Fincke and Pohst 1985).
 */
final class DualLattice {
  /** The search runs on doubles, so it looks a little too far and compares lengths exactly. */
  private static final double SLACK = 1 + 1e-9;

  private final int n;
  private final BigInteger[][] basis;

  // Gram–Schmidt in integers: |b*ᵢ|² = volume[i+1] / volume[i], μᵢⱼ = lambda[i][j] / volume[j+1].
  private final BigInteger[] volume;
  private final BigInteger[][] lambda;

  DualLattice(BigInteger a, BigInteger m, int dimension) {
    n = dimension;
    basis = new BigInteger[n][n];
    lambda = new BigInteger[n][n];
    volume = new BigInteger[n + 1];
    volume[0] = BigInteger.ONE;
    for (int i = 0; i < n; i++) {
      Arrays.fill(basis[i], BigInteger.ZERO);
      basis[i][i] = BigInteger.ONE;
      basis[i][0] = i == 0 ? m : a.modPow(BigInteger.valueOf(i), m).negate();
    }
  }

  /** The least squared length of a vector other than zero. */
  BigInteger minimum() {
    reduce();
    return search(new long[n], n - 1, 0, dot(basis[0], basis[0]));
  }

  /** Each swap takes a quarter off the product of the volumes, a positive integer, so this ends. */
  private void reduce() {
    for (int k = 0; k < n; ) {
      orthogonalise(k);
      for (int j = k - 1; j >= 0; j--) {
        BigInteger half = volume[j + 1].shiftRight(1);
        BigInteger nearest = lambda[k][j].abs().add(half).divide(volume[j + 1]);
        add(basis[k], lambda[k][j].signum() > 0 ? nearest.negate() : nearest, basis[j]);
        orthogonalise(k);
      }
      if (k == 0 || meetsLovaszCondition(k)) {
        k++;
      } else {
        BigInteger[] shorter = basis[k];
        basis[k] = basis[k - 1];
        basis[--k] = shorter;
      }
    }
  }

  /** |b*ₖ|² ≥ (3/4 − μ²) |b*ₖ₋₁|², cleared of fractions. */
  private boolean meetsLovaszCondition(int k) {
    BigInteger swapped = volume[k + 1].multiply(volume[k - 1]).add(lambda[k][k - 1].pow(2));
    return swapped.shiftLeft(2).compareTo(volume[k].pow(2).multiply(BigInteger.valueOf(3))) >= 0;
  }

  private void orthogonalise(int k) {
    for (int j = 0; j <= k; j++) {
      BigInteger u = dot(basis[k], basis[j]);
      for (int i = 0; i < j; i++) {
        u =
            volume[i + 1]
                .multiply(u)
                .subtract(lambda[k][i].multiply(lambda[j][i]))
                .divide(volume[i]);
      }
      lambda[k][j] = u;
    }
    volume[k + 1] = lambda[k][k];
  }

  /** Tries each coefficient of vector k that could beat {@code best}, given the later ones. */
  private BigInteger search(long[] coefficients, int k, double used, BigInteger best) {
    if (k < 0) {
      BigInteger[] vector = new BigInteger[n];
      Arrays.fill(vector, BigInteger.ZERO);
      for (int i = 0; i < n; i++) {
        add(vector, BigInteger.valueOf(coefficients[i]), basis[i]);
      }
      BigInteger length = dot(vector, vector);
      return length.signum() == 0 ? best : best.min(length);
    }
    double centre = 0;
    for (int i = k + 1; i < n; i++) {
      centre -= (double) coefficients[i] * lambda[i][k].doubleValue() / volume[k + 1].doubleValue();
    }
    double weight = volume[k + 1].doubleValue() / volume[k].doubleValue();
    double reach = Math.sqrt(Math.max(0, SLACK * best.doubleValue() - used) / weight);
    BigInteger least = best;
    for (long x = (long) Math.ceil(centre - reach); x <= (long) Math.floor(centre + reach); x++) {
      coefficients[k] = x;
      double offset = (double) x - centre;
      least = search(coefficients, k - 1, used + weight * offset * offset, least);
    }
    return least;
  }

  private static void add(BigInteger[] sum, BigInteger factor, BigInteger[] term) {
    Arrays.setAll(sum, i -> sum[i].add(factor.multiply(term[i])));
  }

  private static BigInteger dot(BigInteger[] x, BigInteger[] y) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < x.length; i++) {
      sum = sum.add(x[i].multiply(y[i]));
    }
    return sum;
  }
}
