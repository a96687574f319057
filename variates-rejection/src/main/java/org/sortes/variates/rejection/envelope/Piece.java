package org.sortes.variates.rejection.envelope;

/**
 * A stretch of the hat 1/(height + slope t)^2 and of the squeeze 1/(height + chord t)^2, where t
 * runs from 0 at a construction point, the origin, to the length, in the direction of the sign. An
 * infinite chord means no squeeze.
 */
record Piece(double origin, double sign, double length, double height, double slope, double chord) {
  /** The area under the hat, which is infinite if the line meets zero or a tail does not fall. */
  double hatArea() {
    if (length == Double.POSITIVE_INFINITY) {
      return slope > 0 ? 1 / (height * slope) : length;
    }
    double end = height + slope * length;
    return end > 0 ? length / (height * end) : Double.POSITIVE_INFINITY;
  }

  double squeezeArea() {
    return chord < Double.POSITIVE_INFINITY ? length / (height * (height + chord * length)) : 0;
  }

  /** The t up to which the hat has this area. */
  double distance(double area) {
    return area * height * height / (1 - area * height * slope);
  }
}
