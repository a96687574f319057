package org.sortes.variates.rejection.envelope;

import java.util.List;

/** The finished envelope of {@link Tdr}, and one trial under it. It is immutable. */
final class Hat {
  /** How far the density may leave the band between squeeze and hat by rounding. */
  private static final double ROUNDING = 1e-7;

  private static final int CELLS_PER_PIECE = 16;

  private final TransformedDensity density;
  private final Piece[] pieces;
  private final double squeezeRatio;
  private final double lower;
  private final double upper;

  /** The area before each piece, and last the whole. */
  private final double[] before;

  /** The piece at which the search starts, for each of a power of two of equal cells of (0, 1). */
  private final int[] guide;

  Hat(TransformedDensity density, List<Piece> all, double squeezeRatio) {
    this.density = density;
    this.squeezeRatio = squeezeRatio;
    lower = Math.max(density.distribution().lowerBound(), -Double.MAX_VALUE);
    upper = Math.min(density.distribution().upperBound(), Double.MAX_VALUE);
    pieces = all.stream().filter(piece -> piece.length() > 0).toArray(Piece[]::new);
    before = new double[pieces.length + 1];
    for (int i = 0; i < pieces.length; i++) {
      before[i + 1] = before[i] + pieces[i].hatArea();
    }
    guide = new int[Integer.highestOneBit(CELLS_PER_PIECE * pieces.length)];
    int piece = 0;
    for (int cell = 0; cell < guide.length; cell++) {
      piece = search(piece, (double) cell / guide.length * before[pieces.length]);
      guide[cell] = piece;
    }
  }

  private int search(int start, double area) {
    int piece = start;
    while (before[piece + 1] < area) {
      piece++;
    }
    return piece;
  }

  /** The point of the hat's quantile u if the height v accepts it, and otherwise NaN. */
  double trial(double u, double v) {
    double area = u * before[pieces.length];
    int index = search(guide[(int) (u * guide.length)], area);
    Piece piece = pieces[index];
    double t = piece.distance(area - before[index]);
    double z = piece.origin() + piece.sign() * t;
    double x = z * density.unit();
    if (!(t >= 0 && x >= lower && x <= upper)) {
      return Double.NaN;
    }
    // These are 1/sqrt of hat and squeeze, so the squeeze's is the larger.
    double hat = piece.height() + piece.slope() * t;
    double squeeze = piece.height() + piece.chord() * t;
    return v * squeeze * squeeze <= hat * hat || accepts(piece, z, v) ? x : Double.NaN;
  }

  /** The distance is taken anew from the rounded point, which is where the density is seen. */
  private boolean accepts(Piece piece, double z, double v) {
    double t = Math.abs(z - piece.origin());
    double hat = piece.height() + piece.slope() * t;
    double height = density.at(z);
    if (height < hat * (1 - ROUNDING)
        || height > (piece.height() + piece.chord() * t) * (1 + ROUNDING)) {
      throw density.notConcave(z);
    }
    return v * height * height <= hat * hat;
  }

  int pieces() {
    return pieces.length;
  }

  double squeezeRatio() {
    return squeezeRatio;
  }
}
