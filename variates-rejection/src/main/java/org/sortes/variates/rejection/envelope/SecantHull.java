package org.sortes.variates.rejection.envelope;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.sortes.api.Distribution;

/**
 * Builds the hat of {@link Tdr} without derivatives, as Gilks (1992) does for log-concave
 * densities. A secant of the convex h = 1/sqrt(f) lies above h between its two points, where it
 * gives the squeeze, and below h outside them, where it gives the hat.
 */
final class SecantHull {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Points are added until the squeeze has this share of the hat's area. */
  private static final double SQUEEZE_RATIO = 0.995;

  private static final int BODY_POINTS = 32;

  /** The outermost points are the quantiles of 2 to minus this power. */
  private static final int TAIL_BITS = 40;

  private static final int MAX_ROUNDS = 100;
  private static final int MAX_POINTS = 4000;

  /** Points keep this share of their magnitude apart, or their secant would be mostly rounding. */
  private static final double APART = 0x1p-44;

  /** How far h may rise above a secant by rounding, as a share of h. */
  private static final double ROUNDING = 1e-10;

  /** How far a cdf, perhaps found by quadrature, may stray from what hat and squeeze allow. */
  private static final double CDF_ERROR = 1e-8;

  private final Distribution distribution;
  private final TransformedDensity density;
  private final TreeMap<Double, Double> points = new TreeMap<>();
  private double lower;
  private double upper;

  // The points and heights of this round, and the pieces: two for each gap, then the two tails.
  private double[] z = {};
  private double[] h = {};
  private final List<Piece> pieces = new ArrayList<>();

  SecantHull(Distribution distribution) {
    this.distribution = distribution;
    density = TransformedDensity.of(distribution);
    lower = distribution.lowerBound() / density.unit();
    upper = distribution.upperBound() / density.unit();
    for (int i = 0; i < BODY_POINTS; i++) {
      add(distribution.quantile((i + 0.5) / BODY_POINTS) / density.unit());
    }
    for (int bits = 8; bits <= TAIL_BITS; bits += 2) {
      add(distribution.quantile(Math.scalb(1.0, -bits)) / density.unit());
      add(distribution.inverseSurvival(Math.scalb(1.0, -bits)) / density.unit());
    }
  }

  /** Adds a point, unless it is on an end or crowds another. A zero density ends the support. */
  private void add(double at) {
    double room = APART * Math.abs(at);
    if (!(at > lower && at < upper) || !points.subMap(at - room, true, at + room, true).isEmpty()) {
      return;
    }
    double height = density.at(at);
    if (height == 0) {
      throw density.notConcave(at);
    } else if (height < INFINITY) {
      points.put(at, height);
    } else if (!points.isEmpty() && at < points.firstKey()) {
      lower = at;
    } else if (!points.isEmpty() && at > points.lastKey()) {
      upper = at;
    } else {
      throw density.notConcave(at);
    }
  }

  Hat hat() {
    for (int round = 0; round < MAX_ROUNDS && points.size() >= 3; round++) {
      layPieces();
      double hat = pieces.stream().mapToDouble(Piece::hatArea).sum();
      double squeeze = pieces.stream().mapToDouble(Piece::squeezeArea).sum();
      if (squeeze >= SQUEEZE_RATIO * hat) {
        requireMassBetween();
        return new Hat(density, pieces, squeeze / hat);
      } else if (points.size() > MAX_POINTS) {
        break;
      }
      refine((1 - SQUEEZE_RATIO) * squeeze / z.length);
    }
    throw new IllegalArgumentException(
        "tdr found no close hat for "
            + distribution
            + ": it is not T-concave, or too narrow for the doubles around it");
  }

  private void layPieces() {
    z = points.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    h = points.values().stream().mapToDouble(Double::doubleValue).toArray();
    int last = z.length - 1;
    for (int i = 1; i < last; i++) {
      double span = z[i + 1] - z[i - 1];
      double secant = (z[i + 1] - z[i]) / span * h[i - 1] + (z[i] - z[i - 1]) / span * h[i + 1];
      if (h[i] > secant * (1 + ROUNDING)) {
        throw density.notConcave(z[i]);
      }
    }
    pieces.clear();
    for (int i = 0; i < last; i++) {
      double width = z[i + 1] - z[i];
      double before = slope(Math.max(i - 1, 0));
      double after = slope(Math.min(i + 1, last - 1));
      // The neighbouring secants cross here. Both lie below h, so any other point would serve too.
      double crossing = after > before ? (after - slope(i)) / (after - before) : 0.5;
      double share = i == 0 ? 0 : i == last - 1 ? 1 : Math.max(0, Math.min(1, crossing));
      pieces.add(new Piece(z[i], 1, share * width, h[i], before, slope(i)));
      pieces.add(new Piece(z[i + 1], -1, (1 - share) * width, h[i + 1], -after, -slope(i)));
    }
    pieces.add(new Piece(z[0], -1, z[0] - lower, h[0], -slope(0), INFINITY));
    pieces.add(new Piece(z[last], 1, upper - z[last], h[last], slope(last - 1), INFINITY));
  }

  private double slope(int gap) {
    return (h[gap + 1] - h[gap]) / (z[gap + 1] - z[gap]);
  }

  /** Halves every gap, and extends each tail, that wastes more than its share. */
  private void refine(double allowance) {
    int gaps = z.length - 1;
    for (int i = 0; i < gaps; i++) {
      if (waste(pieces.get(2 * i)) + waste(pieces.get(2 * i + 1)) > allowance / 2) {
        add(z[i] / 2 + z[i + 1] / 2);
      }
    }
    for (Piece tail : pieces.subList(2 * gaps, pieces.size())) {
      if (waste(tail) > allowance / 2) {
        add(tail.origin() + tail.sign() * Math.min(tail.length() / 2, z[gaps] - z[0]));
      }
    }
  }

  private static double waste(Piece piece) {
    return piece.hatArea() - piece.squeezeArea();
  }

  /** A hole or a spike between two points leaves the heights convex, but shows in the cdf. */
  private void requireMassBetween() {
    double below = distribution.cdf(z[0] * density.unit());
    for (int i = 0; i + 1 < z.length; i++) {
      double next = distribution.cdf(z[i + 1] * density.unit());
      Piece left = pieces.get(2 * i);
      Piece right = pieces.get(2 * i + 1);
      if (next - below > left.hatArea() + right.hatArea() + CDF_ERROR
          || next - below < left.squeezeArea() + right.squeezeArea() - CDF_ERROR) {
        throw density.notConcave(z[i] / 2 + z[i + 1] / 2);
      }
      below = next;
    }
  }
}
