package org.sortes.variates.rejection.strips;

/** A region that covers some of the probability which the strips leave over. It is immutable. */
sealed interface Region {
  /** Its area, of which some may lie above the density. */
  double area();

  /** The value of the point that two uniforms choose, or NaN if that is above the density. */
  double trial(double u, double v);

  /**
   * A rectangle around the density: part of a strip's cap if its floor is above zero.
   *
   * @param width negative if the box lies to the left of {@code from}
   * @param squeeze a height that the density is above throughout, so points below it need no test
   */
  record Box(Piece piece, double from, double width, double floor, double squeeze, double ceiling)
      implements Region {
    @Override
    public double area() {
      return Math.abs(width) * (ceiling - floor);
    }

    @Override
    public double trial(double u, double v) {
      double t = from + width * u;
      double y = floor + (ceiling - floor) * v;
      return y < squeeze || y < checkedHeight(t, y) ? piece.part.image(t) : Double.NaN;
    }

    private double checkedHeight(double t, double y) {
      double near = piece.nearHeight(t);
      double height = Math.abs(y - near) > Interpolant.DOUBT * near ? near : piece.height(t);
      if ((height < squeeze || height > ceiling)
          && !piece.tolerates(Math.abs(width) * Math.max(squeeze - height, height - ceiling))) {
        throw new IllegalStateException(
            "the values drawn by strips so far are biased: " + piece.notMonotone(t));
      }
      return height;
    }
  }

  /** An interval that is sampled by inversion: a far tail, or the last doubles before a pole. */
  record Tail(Part part, double from, double to, double area) implements Region {
    @Override
    public double trial(double u, double v) {
      return part.image(part.within(from, to, u));
    }
  }

  /** A single value. */
  record Atom(double value, double area) implements Region {
    @Override
    public double trial(double u, double v) {
      return value;
    }
  }
}
