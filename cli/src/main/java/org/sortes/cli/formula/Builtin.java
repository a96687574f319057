package org.sortes.cli.formula;

import java.util.List;
import java.util.Locale;
import org.apache.commons.numbers.gamma.Beta;
import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.numbers.gamma.InverseErf;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.LogGamma;

/** The functions that a formula can call. */
enum Builtin {
  ABS(1),
  ACOS(1),
  ASIN(1),
  ATAN(1),
  ATAN2(2),
  BETA(2),
  CBRT(1),
  CEIL(1),
  CHOOSE(2),
  COS(1),
  COSH(1),
  ERF(1),
  ERFC(1),
  ERFINV(1),
  EXP(1),
  EXPM1(1),
  FACTORIAL(1),
  FLOOR(1),
  GAMMA(1),
  HYPOT(2),
  IF(3),
  LBETA(2),
  LGAMMA(1),
  LN(1),
  LOG(1),
  LOG10(1),
  LOG1P(1),
  LOG2(1),
  MAX(2),
  MIN(2),
  MOD(2),
  POW(2),
  ROUND(1),
  SIGN(1),
  SIN(1),
  SINH(1),
  SQRT(1),
  TAN(1),
  TANH(1);

  /** C(2k, k) is above the largest double from k = 515, and C(n, k) grows with n. */
  private static final int MAX_CHOSEN = 515;

  private static final double LN_2 = StrictMath.log(2);

  final int arity;

  Builtin(int arity) {
    this.arity = arity;
  }

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  Term call(List<Term> arguments) {
    Term a = arguments.get(0);
    Term b = arguments.get(arguments.size() - 1);
    return switch (this) {
      case ABS -> a.map(Math::abs);
      case ACOS -> a.map(StrictMath::acos);
      case ASIN -> a.map(StrictMath::asin);
      case ATAN -> a.map(StrictMath::atan);
      case ATAN2 -> a.combine(StrictMath::atan2, b);
      case BETA -> a.combine(Beta::value, b);
      case CBRT -> a.map(StrictMath::cbrt);
      case CEIL -> a.map(Math::ceil);
      case CHOOSE -> a.combine(Builtin::choose, b);
      case COS -> a.map(StrictMath::cos);
      case COSH -> a.map(StrictMath::cosh);
      case ERF -> a.map(Erf::value);
      case ERFC -> a.map(Erfc::value);
      case ERFINV -> a.map(InverseErf::value);
      case EXP -> a.map(StrictMath::exp);
      case EXPM1 -> a.map(StrictMath::expm1);
      case FACTORIAL -> a.map(n -> Gamma.value(n + 1));
      case FLOOR -> a.map(Math::floor);
      case GAMMA -> a.map(Gamma::value);
      case HYPOT -> a.combine(StrictMath::hypot, b);
      case IF -> a.choose(arguments.get(1), b);
      case LBETA -> a.combine(LogBeta::value, b);
      case LGAMMA -> a.map(LogGamma::value);
      case LN, LOG -> a.map(StrictMath::log);
      case LOG10 -> a.map(StrictMath::log10);
      case LOG1P -> a.map(StrictMath::log1p);
      case LOG2 -> a.map(Builtin::log2);
      case MAX -> a.combine(Math::max, b);
      case MIN -> a.combine(Math::min, b);
      case MOD -> a.combine(Builtin::mod, b);
      case POW -> a.toThe(b);
      case ROUND -> a.map(Math::rint);
      case SIGN -> a.map(Math::signum);
      case SIN -> a.map(StrictMath::sin);
      case SINH -> a.map(StrictMath::sinh);
      case SQRT -> a.map(Math::sqrt);
      case TAN -> a.map(StrictMath::tan);
      case TANH -> a.map(StrictMath::tanh);
    };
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

  /** The binomial coefficient, for a whole k and a real n of zero or more. */
  private static double choose(double n, double k) {
    if (!(n >= 0) || k != Math.rint(k)) {
      return Double.NaN;
    }
    boolean whole = n == Math.rint(n);
    if (k < 0 || (whole && k > n)) {
      return 0;
    }
    double factors = whole ? Math.min(k, n - k) : k;
    if (factors > MAX_CHOSEN) {
      return 1 / ((n + 1) * Beta.value(n - k + 1, k + 1));
    }
    double product = 1;
    for (int i = 1; i <= factors; i++) {
      double factor = n - factors + i;
      // Multiplying first keeps small whole results exact; dividing first avoids overflow.
      product = product < 0x1p53 ? product * factor / i : product / i * factor;
    }
    return product;
  }
}
