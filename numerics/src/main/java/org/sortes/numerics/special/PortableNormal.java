package org.sortes.numerics.special;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.kernels.Elementary.log1p;

import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Erfcx;

/**
 * The standard normal cdf and quantile with the same bits on every platform, for whatever makes
 * values. Those of {@link StandardNormal} go through {@link Math#exp} and {@link Math#log}, and
 * must stay as they are because released methods use them.
 */
@SuppressWarnings("FloatingPointLiteralPrecision") // The constants stand as they were published.
public final class PortableNormal {
  private static final double SQRT_HALF = Math.sqrt(0.5);

  // Wichura's algorithm AS 241 (1988): three ratios of polynomials, from the constant term up.
  private static final double[] CENTRE_TOP = {
    3.387132872796366608, 133.14166789178437745, 1971.5909503065514427, 13731.693765509461125,
    45921.953931549871457, 67265.770927008700853, 33430.575583588128105, 2509.0809287301226727
  };
  private static final double[] CENTRE_BOTTOM = {
    1.0, 42.313330701600911252, 687.1870074920579083, 5394.1960214247511077,
    21213.794301586595867, 39307.89580009271061, 28729.085735721942674, 5226.495278852854561
  };
  private static final double[] TAIL_TOP = {
    1.42343711074968357734, 4.6303378461565452959, 5.7694972214606914055, 3.64784832476320460504,
    1.27045825245236838258, 0.24178072517745061177, 0.0227238449892691845833,
        7.7454501427834140764e-4
  };
  private static final double[] TAIL_BOTTOM = {
    1.0, 2.05319162663775882187, 1.6763848301838038494, 0.68976733498510000455,
    0.14810397642748007459, 0.0151986665636164571966, 5.475938084995344946e-4,
        1.05075007164441684324e-9
  };
  private static final double[] FAR_TOP = {
    6.6579046435011037772, 5.4637849111641143699, 1.7848265399172913358, 0.29656057182850489123,
    0.026532189526576123093, 0.0012426609473880784386, 2.71155556874348757815e-5,
        2.01033439929228813265e-7
  };
  private static final double[] FAR_BOTTOM = {
    1.0, 0.59983220655588793769, 0.13692988092273580531, 0.0148753612908506148525,
    7.868691311456132591e-4, 1.8463183175100546818e-5, 1.4215117583164458887e-7,
        2.04426310338993978564e-15
  };

  private PortableNormal() {}

  /** &Phi;(z), to a few ulps in the lower tail too. */
  public static double cdf(double z) {
    double size = Math.min(Math.abs(z), 40);
    // Below 1/2 Commons' erf is a rational function, and above it its erfcx is one.
    if (size * SQRT_HALF < 0.5) {
      return 0.5 + 0.5 * Erf.value(z * SQRT_HALF);
    }
    // The square of a float is exact as a double, so the exponent loses nothing.
    double head = (float) size;
    double gauss = exp(-0.5 * head * head) * exp(-0.5 * (size - head) * (size + head));
    double tail = 0.5 * Erfcx.value(size * SQRT_HALF) * gauss;
    return z < 0 ? tail : 1 - tail;
  }

  /** ln &Phi;(z), finite until z<sup>2</sup> overflows. */
  public static double logCdf(double z) {
    // Far below zero the released function uses only Mills's ratio, which is rational.
    return z < -6 ? StandardNormal.logCdf(z) : z < 0 ? log(cdf(z)) : log1p(-cdf(-z));
  }

  /** The z at which &Phi; is p, for p in [0, 1], with a relative error below 1e-15. */
  public static double quantile(double p) {
    double q = p - 0.5;
    if (Math.abs(q) <= 0.425) {
      double r = 0.180625 - q * q;
      return q * polynomial(CENTRE_TOP, r) / polynomial(CENTRE_BOTTOM, r);
    }
    double r = Math.sqrt(-log(q < 0 ? p : 1 - p));
    double size;
    if (r <= 5) {
      size = polynomial(TAIL_TOP, r - 1.6) / polynomial(TAIL_BOTTOM, r - 1.6);
    } else {
      size = Double.isInfinite(r) ? r : polynomial(FAR_TOP, r - 5) / polynomial(FAR_BOTTOM, r - 5);
    }
    return q < 0 ? -size : size;
  }

  /** Estrin's scheme, whose chain of dependent operations is half as long as Horner's. */
  private static double polynomial(double[] c, double x) {
    double x2 = x * x;
    double low = (c[0] + c[1] * x) + (c[2] + c[3] * x) * x2;
    double high = (c[4] + c[5] * x) + (c[6] + c[7] * x) * x2;
    return low + high * (x2 * x2);
  }
}
