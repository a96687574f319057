package org.sortes.numerics.quadrature;

import java.util.function.DoubleUnaryOperator;
import org.sortes.kernels.Elementary;

/**
 * A power law for the stretch that doubles cannot resolve: next to a pole, an end or zero, and out
 * to infinity. The last ulp before the arcsine density's pole at 1 holds 7e-9 of its mass, so no
 * rule that only evaluates the density can do without this.
 *
 * @param point the pole or end, which may be infinite
 * @param edge the other end of the stretch
 * @param mass the integral, which is infinite if it diverges
 * @param power the integral from {@code point} grows as this power of the distance
 * @param error an estimate of the error of the mass
 */
record Cap(double point, double edge, double mass, double power, double error) implements Piece {
  /** The width of a cap at zero. Squares of the points that it probes do not underflow. */
  private static final double NEAR = 0x1p-460;

  /** The least width of a cap at zero whose probes are normal doubles. */
  private static final double NEAREST = 0x1p-980;

  /** Where a cap at infinity starts. Its square does not overflow. */
  private static final double FAR = 0x1p498;

  /** Where there is room, probes this far apart keep rounding out of the exponent. */
  private static final double WIDE = 0x1p16;

  /** A power closer to zero than this is the logarithmic divergence of 1/x, blurred by rounding. */
  private static final double DIVERGENT = 1e-9;

  /** What rounding does to an exponent, when the integrand comes from a logarithm near 300. */
  private static final double ROUNDING = 3e-14;

  /** Caps a finite point, on the side and within a quarter of the signed distance {@code room}. */
  static Cap at(DoubleUnaryOperator f, double point, double room) {
    if (point == 0) {
      double width = Math.max(Math.min(NEAR, Math.abs(room) * 0x1p-60), Double.MIN_NORMAL);
      Cap cap = fit(f, 0, Math.copySign(width, room), WIDE);
      if (cap.power < 0.2 && cap.error > 1e-14 * Math.abs(cap.mass) && width > NEAREST) {
        // So strong a pole has mass even here. Go nearer, unless the formula then breaks down.
        Cap nearer = fit(f, 0, Math.copySign(NEAREST, room), WIDE);
        boolean sameLaw = Math.abs(nearer.power - cap.power) < cap.power / 2;
        return sameLaw && nearer.error < cap.error ? nearer : cap;
      }
      return cap;
    }
    double width = Math.copySign(Panel.MIN_ULPS * Math.ulp(point), room);
    Cap best = fit(f, point, point + width, 2);
    if (best.power < 0.99) {
      best = best.extrapolated(f, room);
      // A pole that lies between two doubles, or a formula that cancels, is clearer from afar.
      for (int i = 0; i < 10 && Math.abs(16 * width) <= Math.abs(room); i++) {
        width *= 4;
        Cap wider = fit(f, point, point + width, 2);
        wider = wider.extrapolated(f, room);
        best = wider.error < best.error ? wider : best;
      }
    }
    return best;
  }

  /**
   * Improves a cap that is not one pure power. Wider caps, less the panels that they take in, give
   * the same mass with errors that are a geometric sequence, which Aitken's process removes.
   */
  private Cap extrapolated(DoubleUnaryOperator f, double room) {
    double width = edge - point;
    if (!(error > 1e-13 * Math.abs(mass)) || Math.abs(32 * width) > Math.abs(room)) {
      return this;
    }
    double[] masses = {mass, 0, 0, 0, 0};
    double takenIn = 0;
    double inner = edge;
    for (int i = 1; i < masses.length; i++) {
      double outer = point + Math.scalb(width, i);
      takenIn += new Panel(f, Math.min(inner, outer), Math.max(inner, outer)).mass();
      masses[i] = fit(f, point, outer, 2).mass - takenIn;
      inner = outer;
    }
    double[] limits = new double[3];
    for (int i = 0; i < limits.length; i++) {
      double step = masses[i + 1] - masses[i];
      limits[i] = masses[i] - step * (step / (masses[i + 2] - masses[i + 1] - step));
    }
    double spread = Math.max(Math.abs(limits[1] - limits[0]), Math.abs(limits[2] - limits[1]));
    double doubt = spread / power;
    boolean better = doubt >= 0 && doubt < error / 4 && Math.abs(limits[0] - mass) < 4 * error;
    return better && limits[0] / mass > 0 ? new Cap(point, edge, limits[0], power, doubt) : this;
  }

  /** Caps an infinite end, well beyond the magnitudes of the breaks and, if it can, the body. */
  static Cap atInfinity(DoubleUnaryOperator f, double end, double reach, double body) {
    double least = Math.min(reach * 0x1p60, Double.MAX_VALUE);
    Cap farthest = fit(f, end, Math.copySign(Math.max(FAR, least), end), WIDE);
    // A power tail that underflows out there is extrapolated from where it can still be seen.
    Cap cap = farthest;
    double nearest = Math.max(Math.max(least, body * 0x1p60), 1e30);
    for (double edge = Math.sqrt(FAR); edge > nearest; edge = Math.sqrt(edge)) {
      if (cap.isPowerLaw()) {
        return cap;
      }
      cap = fit(f, end, Math.copySign(edge, end), WIDE);
    }
    return cap.isPowerLaw() ? cap : farthest;
  }

  private boolean isPowerLaw() {
    return mass != 0 && error <= 1e-9 * Math.abs(mass);
  }

  /** Fits the law to three probes, whose distances fall from the edge's by {@code ratio}. */
  static Cap fit(DoubleUnaryOperator f, double point, double edge, double ratio) {
    boolean finite = Double.isFinite(point);
    double origin = finite ? point : 0;
    double[] distance = new double[3];
    double[] moment = new double[3];
    double offset = edge - origin;
    for (int i = 0; i < 3; i++, offset /= ratio) {
      double x = origin + offset;
      distance[i] = Math.abs(x - origin);
      moment[i] = f.applyAsDouble(x) * distance[i];
    }
    double span = Elementary.log(ratio);
    double power = exponent(moment, distance, 0);
    double drift = Math.abs(power - exponent(moment, distance, 1));
    if (!(drift < 0.1)) {
      double size = Math.abs(moment[0]);
      return finite
          ? new Cap(point, edge, moment[0], 1, Math.max(size, Math.abs(moment[2])))
          : new Cap(point, edge, 0, -1, size);
    }
    double decay = finite ? power : -power;
    if (decay < DIVERGENT) {
      return new Cap(point, edge, moment[0] * Double.POSITIVE_INFINITY, power, 0);
    }
    double mass = moment[0] / decay;
    // An exponent that truly drifts goes on doing so over all the magnitudes that hold the mass.
    double spans = drift > ROUNDING ? Math.max(1, 1 / (span * decay)) : 1;
    double error = Math.abs(mass) * drift / decay * spans;
    return new Cap(point, edge, mass, power, error);
  }

  private static double exponent(double[] moment, double[] distance, int i) {
    return Elementary.log(moment[i] / moment[i + 1])
        / Elementary.log(distance[i] / distance[i + 1]);
  }

  /** The integral of the law times (x - centre)^order, for order 1 or 2. */
  double moment(double centre, int order) {
    if (Double.isFinite(point)) {
      double centroid = (point - centre) + (edge - point) * power / (power + 1);
      return mass * centroid * (order == 1 ? 1 : centroid);
    }
    double atEdge = mass * edge * (order == 1 ? 1 : edge);
    double decay = -power - order;
    return atEdge * (decay < DIVERGENT ? Double.POSITIVE_INFINITY : -power / decay);
  }

  @Override
  public double lower() {
    return Math.min(point, edge);
  }

  @Override
  public double upper() {
    return Math.max(point, edge);
  }

  @Override
  public double below(double x) {
    return point < edge ? fromPoint(x) : mass - fromPoint(x);
  }

  @Override
  public double above(double x) {
    return point < edge ? mass - fromPoint(x) : fromPoint(x);
  }

  private double fromPoint(double x) {
    double ratio = Double.isFinite(point) ? (x - point) / (edge - point) : x / edge;
    return mass * Math.min(StrictMath.pow(Math.abs(ratio), power), 1);
  }
}
