package org.sortes.distributions.internal.formula;

import static org.sortes.numerics.WideDouble.ONE;
import static org.sortes.numerics.WideDouble.exp;

import org.apache.commons.numbers.gamma.Erfcx;
import org.sortes.numerics.RoundingError;
import org.sortes.numerics.WideDouble;

/** The operations where an argument or the result is beyond the range of doubles. */
final class WideOperations {
  private static final WideDouble NAN = WideDouble.of(Double.NaN);
  private static final double HALF_SQRT_PI = Math.sqrt(Math.PI) / 2;

  private WideOperations() {}

  /** For a function of one argument, b is a. */
  static WideDouble apply(Operation operation, WideDouble a, WideDouble b) {
    double x = a.saturated();
    double y = b.saturated();
    if (a.isPlain() && b.isPlain()) {
      double result = operation.checked(x, y);
      if (!Double.isNaN(result)) {
        return WideDouble.of(result);
      }
    }
    if (Double.isNaN(x) || Double.isNaN(y)) {
      return WideDouble.of(operation.unchecked(x, y));
    }
    return operation.arity == 2 ? binary(operation, a, b) : unary(operation, a);
  }

  private static WideDouble binary(Operation operation, WideDouble a, WideDouble b) {
    boolean plain = a.isPlain() && b.isPlain();
    double x = a.saturated();
    double y = b.saturated();
    return switch (operation) {
      case PLUS -> a.plus(b);
      case MINUS -> a.plus(b.times(-1));
      case TIMES -> a.times(b);
      case OVER -> a.over(b);
      case POW, MULTIPLIED -> b.isPlain() || x <= 0 ? a.pow(y) : exp(b.times(a.log()).value());
      case MAX -> a.compare(b) > 0 ? a : b;
      case MIN -> a.compare(b) < 0 ? a : b;
      case HYPOT -> a.times(a).plus(b.times(b)).pow(0.5);
      case ATAN2 -> angle(a, b);
      case MOD -> plain || a.isHuge() || !b.isPlain() ? NAN : remainder(a, b);
      case BETA -> plain ? GammaFunctions.wideBeta(x, y) : farBeta(a, b);
      case LBETA ->
          WideDouble.of((plain ? GammaFunctions.wideBeta(x, y) : farBeta(a, b)).abs().log());
      case CHOOSE -> plain ? GammaFunctions.wideChoose(x, y) : NAN;
      default -> throw new AssertionError(operation);
    };
  }

  private static WideDouble remainder(WideDouble tiny, WideDouble period) {
    boolean sameSign = (tiny.saturated() > 0) == (period.saturated() > 0);
    return period.saturated() == 0 ? NAN : sameSign ? tiny : period;
  }

  private static WideDouble angle(WideDouble rise, WideDouble run) {
    WideDouble slope = rise.over(run);
    if (rise.isSpecial() || run.isSpecial()) {
      return WideDouble.of(StrictMath.atan2(rise.saturated(), run.saturated()));
    } else if (run.saturated() > 0) {
      return apply(Operation.ATAN, slope, slope);
    }
    return WideDouble.of(StrictMath.atan2(-slope.saturated(), -1));
  }

  /** B(a, b) tends to &Gamma;(a) b<sup>-a</sup> as b grows, and to 1/a + 1/b as either shrinks. */
  private static WideDouble farBeta(WideDouble a, WideDouble b) {
    if (!a.isHuge() && !b.isHuge()) {
      return ONE.over(a).plus(ONE.over(b));
    }
    WideDouble small = a.isHuge() ? b : a;
    double size = Math.abs(small.saturated());
    return size < 1e100
        ? apply(Operation.GAMMA, small, small).times((a.isHuge() ? a : b).pow(-small.value()))
        : NAN;
  }

  private static WideDouble unary(Operation operation, WideDouble a) {
    double x = a.saturated();
    WideDouble nearly = WideDouble.of(operation.unchecked(x, x));
    if (a.isSpecial()) {
      return nearly;
    }
    boolean tiny = !a.isPlain() && !a.isHuge();
    return switch (operation) {
      case NEGATIVE -> a.times(-1);
      case ABS -> a.abs();
      case SQRT -> a.pow(0.5);
      case CBRT -> cubeRoot(a);
      case EXP -> exp(a.value());
      case EXPM1 -> tiny ? a : x < 0 ? nearly : exp(a.value());
      case COSH -> tiny ? ONE : exp(Math.abs(a.value())).times(0.5);
      case SINH -> tiny ? a : exp(Math.abs(a.value())).times(Math.copySign(0.5, x));
      case LN, LOG -> WideDouble.of(a.log());
      case LOG10 -> WideDouble.of(a.log() / StrictMath.log(10));
      case LOG2 -> WideDouble.of(a.log() / StrictMath.log(2));
      case LOG1P -> tiny ? a : a.isHuge() ? WideDouble.of(a.log()) : nearly;
      case ASIN, ATAN, TANH -> tiny ? a : nearly;
      case SIN, TAN -> tiny ? a : NAN;
      case COS -> tiny ? ONE : NAN;
      case CEIL, FLOOR, ROUND -> tiny ? nearly : a;
      case ERF -> tiny ? a.times(1 / HALF_SQRT_PI) : nearly;
      case ERFINV -> tiny ? a.times(HALF_SQRT_PI) : nearly;
      case ERFC -> x > 1 && x < 1e150 ? farErfc(x) : nearly;
      case GAMMA -> tiny ? ONE.over(a) : GammaFunctions.wideGamma(a.value());
      case FACTORIAL -> GammaFunctions.wideGamma(a.value() + 1);
      case LGAMMA ->
          tiny ? WideDouble.of(-a.abs().log()) : x > 1e300 ? a.times(a.log() - 1) : nearly;
      default -> nearly;
    };
  }

  /** A third is no double, so the power needs one step of Newton's method. */
  private static WideDouble cubeRoot(WideDouble a) {
    WideDouble root = a.abs().pow(1.0 / 3).times(Math.signum(a.saturated()));
    double ratio = a.over(root.pow(3)).value();
    return Double.isNaN(ratio) ? root : root.times((2 + ratio) / 3);
  }

  private static WideDouble farErfc(double x) {
    WideDouble rounding = x < 1e7 ? exp(-RoundingError.ofProduct(x, x)) : ONE;
    return exp(-x * x).times(rounding).times(Erfcx.value(x));
  }
}
