package org.sortes.distributions.internal.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErf;

/** The operators and functions of formulas, in doubles. A function of one argument ignores b. */
enum Operation {
  PLUS(2, Risk.OVERFLOW),
  MINUS(2, Risk.OVERFLOW),
  TIMES(2, Risk.BOTH),
  OVER(2, Risk.BOTH),
  NEGATIVE(1),
  /** A small whole power, by repeated multiplication. */
  MULTIPLIED(2, Risk.BOTH),
  ABS(1),
  ACOS(1),
  ASIN(1),
  ATAN(1),
  ATAN2(2, Risk.BOTH),
  BETA(2, Risk.BOTH),
  CBRT(1),
  CEIL(1),
  CHOOSE(2, Risk.BOTH),
  COS(1),
  COSH(1, Risk.OVERFLOW),
  ERF(1, Risk.BOTH),
  ERFC(1, Risk.BOTH),
  ERFINV(1, Risk.BOTH),
  EXP(1, Risk.BOTH),
  EXPM1(1, Risk.OVERFLOW),
  FACTORIAL(1, Risk.BOTH),
  FLOOR(1),
  GAMMA(1, Risk.BOTH),
  HYPOT(2, Risk.OVERFLOW),
  LBETA(2, Risk.OVERFLOW),
  LGAMMA(1, Risk.OVERFLOW),
  LN(1),
  LOG(1),
  LOG10(1),
  LOG1P(1),
  LOG2(1),
  MAX(2),
  MIN(2),
  MOD(2),
  POW(2, Risk.BOTH),
  ROUND(1),
  SIGN(1),
  SIN(1),
  SINH(1, Risk.OVERFLOW),
  SQRT(1),
  TAN(1),
  TANH(1);

  /** Those that a formula calls by name. */
  static final List<Operation> FUNCTIONS =
      Arrays.stream(values()).filter(operation -> operation.compareTo(ABS) >= 0).toList();

  private static final double LN_2 = StrictMath.log(2);

  /** How a result can leave the range of doubles. */
  private enum Risk {
    NONE,
    OVERFLOW,
    BOTH
  }

  final int arity;
  private final Risk risk;

  Operation(int arity) {
    this(arity, Risk.NONE);
  }

  Operation(int arity, Risk risk) {
    this.arity = arity;
    this.risk = risk;
  }

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** A result that cannot underflow, or NaN if it may have overflowed. */
  static double unlessInfinite(double result) {
    return Math.abs(result) <= Double.MAX_VALUE ? result : Double.NaN;
  }

  /** A result of a and b, or NaN if it may have overflowed or lost digits to underflow. */
  static double unlessOutOfRange(double result, double a, double b) {
    double size = Math.abs(result);
    boolean normal = size >= Double.MIN_NORMAL && size <= Double.MAX_VALUE;
    return normal || (result == 0 && (a == 0 || b == 0)) ? result : Double.NaN;
  }

  /** The result, or NaN if it must be left to {@link WideOperations}. */
  double checked(double a, double b) {
    double result = unchecked(a, b);
    if (risk == Risk.NONE) {
      return result;
    }
    return risk == Risk.OVERFLOW ? unlessInfinite(result) : unlessOutOfRange(result, a, b);
  }

  /** The same for a function of one argument. */
  double checked(double a) {
    return checked(a, a);
  }

  double unchecked(double a, double b) {
    return switch (this) {
      case PLUS -> a + b;
      case MINUS -> a - b;
      case TIMES -> a * b;
      case OVER -> a / b;
      case NEGATIVE -> -a;
      case MULTIPLIED -> multiplied(a, b);
      case ABS -> Math.abs(a);
      case ACOS -> StrictMath.acos(a);
      case ASIN -> StrictMath.asin(a);
      case ATAN -> StrictMath.atan(a);
      case ATAN2 -> StrictMath.atan2(a, b);
      case BETA -> GammaFunctions.beta(a, b);
      case CBRT -> StrictMath.cbrt(a);
      case CEIL -> Math.ceil(a);
      case CHOOSE -> GammaFunctions.choose(a, b);
      case COS -> StrictMath.cos(a);
      case COSH -> StrictMath.cosh(a);
      case ERF -> Erf.value(a);
      case ERFC -> Erfc.value(a);
      case ERFINV -> InverseErf.value(a);
      case EXP -> StrictMath.exp(a);
      case EXPM1 -> StrictMath.expm1(a);
      case FACTORIAL -> GammaFunctions.gamma(a + 1);
      case FLOOR -> Math.floor(a);
      case GAMMA -> GammaFunctions.gamma(a);
      case HYPOT -> StrictMath.hypot(a, b);
      case LBETA -> GammaFunctions.logBeta(a, b);
      case LGAMMA -> GammaFunctions.logGamma(a);
      case LN, LOG -> StrictMath.log(a);
      case LOG10 -> StrictMath.log10(a);
      case LOG1P -> StrictMath.log1p(a);
      case LOG2 -> log2(a);
      case MAX -> Math.max(a, b);
      case MIN -> Math.min(a, b);
      case MOD -> mod(a, b);
      case POW -> StrictMath.pow(a, b);
      case ROUND -> Math.rint(a);
      case SIGN -> Math.signum(a);
      case SIN -> StrictMath.sin(a);
      case SINH -> StrictMath.sinh(a);
      case SQRT -> Math.sqrt(a);
      case TAN -> StrictMath.tan(a);
      case TANH -> StrictMath.tanh(a);
    };
  }

  static double multiplied(double base, double factors) {
    double product = base;
    for (int i = (int) factors; i > 1; i--) {
      product *= base;
    }
    return product;
  }

  /** Exact at the powers of two, where floor(log2(x)) would show an error of one ulp. */
  private static double log2(double x) {
    int exponent = Math.getExponent(x);
    return x == Math.scalb(1.0, exponent) && x < Double.POSITIVE_INFINITY
        ? exponent
        : StrictMath.log(x) / LN_2;
  }

  /** The remainder with the sign of the divisor, so that it is periodic through zero. */
  private static double mod(double x, double period) {
    double remainder = x % period;
    return remainder != 0 && (remainder < 0) != (period < 0) ? remainder + period : remainder;
  }
}
