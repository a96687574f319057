package org.sortes.variates.inverse.numerical;

/** A stretch of the line from {@code a} to {@code b}, with the cdf at its ends. */
record Segment(double a, double atA, double b, double atB) {
  double mass() {
    return atB - atA;
  }

  double width() {
    return b - a;
  }

  /** The width in ulps of the end that has the larger ones. */
  double ulps() {
    return width() / Math.ulp(Math.max(-a, b));
  }

  /** Zero if it is inside; else the middle of the magnitudes if they are many, or of the width. */
  double splitPoint() {
    if (a < 0 && b > 0) {
      return 0;
    }
    double near = Math.max(Math.min(Math.abs(a), Math.abs(b)), Double.MIN_VALUE);
    double far = Math.max(-a, b);
    if (far / 16 > near) {
      return Math.copySign(Math.sqrt(near) * Math.sqrt(far), a + b);
    }
    return a + width() / 2;
  }
}
