package org.sortes.variates.rejection.strips;

import java.util.Optional;
import org.sortes.api.Distribution;
import org.sortes.api.internal.Text;

/** The support of a distribution, cut into the intervals on which its density is monotone. */
final class Shape {
  /** Whether the distribution gave its turning points itself. */
  final boolean stated;

  private final double[] edges;

  private Shape(boolean stated, double[] edges) {
    this.stated = stated;
    this.edges = edges;
  }

  static Shape of(Distribution d) {
    Optional<double[]> known = d.turningPoints();
    double[] turns = known.orElseGet(() -> new ShapeSearch(d).turningPoints());
    double[] edges = new double[turns.length + 2];
    edges[0] = d.lowerBound();
    System.arraycopy(turns, 0, edges, 1, turns.length);
    edges[turns.length + 1] = d.upperBound();
    for (int i = 1; i < edges.length; i++) {
      if (!(edges[i] >= edges[i - 1])) {
        throw new IllegalArgumentException(
            "the turning points of "
                + d
                + " must ascend inside its support, but "
                + Text.of(edges[i])
                + " follows "
                + Text.of(edges[i - 1]));
      }
    }
    return new Shape(known.isPresent(), edges);
  }

  int pieces() {
    return edges.length - 1;
  }

  /** The lower end of a piece, which is the upper end of the one before. */
  double edge(int piece) {
    return edges[piece];
  }
}
