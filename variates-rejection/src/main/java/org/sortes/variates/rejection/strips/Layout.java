package org.sortes.variates.rejection.strips;

import static org.sortes.variates.rejection.strips.Piece.ceiling;
import static org.sortes.variates.rejection.strips.Piece.floor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.internal.Text;
import org.sortes.kernels.StripTable;

/**
 * Cuts the area under a density into strips of equal area, and {@linkplain Region regions} that
 * cover the rest.
 *
 * <p>Each monotone piece is walked uphill. The least height on a strip is then at the edge x on
 * which the walk stands, so the next edge is x + area/f(x). Above each strip lies its cap, a box up
 * to the height at the far edge. Where a strip would be too wide for the slope, as in a tail, or
 * too narrow for doubles, as near a pole, a box from the axis takes its place.
 */
final class Layout {
  /** Each piece leaves five or six slots without a strip, so the slots grow with the pieces. */
  private static final int SLOTS_A_PIECE = 2048;

  private static final int MIN_SLOTS = 1 << 12;
  private static final int MAX_PIECES = 1 << 12;
  private static final int MAX_REGIONS = 1 << 19;

  /** The density may grow this many times along a strip. */
  private static final double MAX_GROWTH = 4;

  /** The walk steps over a rise of this share of a strip's area, and then tries a strip again. */
  private static final double MAX_BOX_RISE = 1.0 / 8;

  /** A box is halved until the part that needs a test is this share of a strip's area. */
  private static final double MAX_UNDECIDED = 0x1p-10;

  /** No strip or box is halved to fewer doubles than this. */
  private static final double LEAST_ULPS = 32;

  /** The areas are compared with the cdf after this many steps. */
  private static final int CHECK_EVERY = 256;

  final int slots;
  final List<Region> regions = new ArrayList<>();

  private final double stripArea;
  private final double maxUndecided;
  private final double[] spans;
  private int strips;
  private double inverted;

  // Bounds on the probability that the walk has passed since its last check.
  private double least;
  private double most;

  private Layout(int slots, int pieces) {
    this.slots = slots;
    // With fewer slots for each piece the boxes are coarser too, which bounds their number.
    maxUndecided = MAX_UNDECIDED * Math.max(1, (double) SLOTS_A_PIECE * pieces / slots);
    stripArea = 1.0 / slots;
    spans = new double[2 * slots];
  }

  /** The layout with as many slots as suit the shape. */
  static Layout of(Distribution distribution) {
    return of(distribution, MIN_SLOTS, StripTable.MAX_SLOTS);
  }

  /** The layout with a number of slots between two powers of two. */
  static Layout of(Distribution distribution, int minSlots, int maxSlots) {
    Decomposition terms = Decomposition.of(distribution);
    List<Shape> shapes = new ArrayList<>();
    int pieces = 0;
    for (Part part : terms.parts()) {
      Shape shape = Shape.of(part.base());
      shapes.add(shape);
      pieces += shape.pieces();
      if (pieces > MAX_PIECES) {
        throw new IllegalArgumentException("it has more than " + MAX_PIECES + " monotone pieces");
      }
    }
    int wanted = Integer.highestOneBit(SLOTS_A_PIECE * pieces + terms.atoms().size());
    Layout layout = new Layout(Math.max(minSlots, Math.min(maxSlots, wanted)), pieces);
    for (int i = 0; i < shapes.size(); i++) {
      Shape shape = shapes.get(i);
      for (int j = 0; j < shape.pieces(); j++) {
        layout.addInterval(terms.parts().get(i), shape.edge(j), shape.edge(j + 1), shape.stated);
      }
    }
    terms.atoms().forEach(layout::addAtom);
    if (layout.missed() > 0.5) {
      throw new IllegalArgumentException(
          "strips would hold less than half of its probability; the rest is too narrow or too far"
              + " out for doubles, or in too many pieces");
    }
    return layout;
  }

  /** The start and the signed width of each strip, side by side. */
  double[] spans() {
    return Arrays.copyOf(spans, 2 * strips);
  }

  /** The probability that a word misses the strips. */
  double missed() {
    return (slots - strips) * stripArea;
  }

  /** The probability that a value is found by inversion. */
  double inverted() {
    return inverted;
  }

  /** An atom takes whole slots as strips of no width. */
  private void addAtom(Region.Atom atom) {
    int count = (int) (floor(atom.area()) * slots);
    for (int i = 0; i < count; i++) {
      addStrip(atom.value(), atom.value());
    }
    add(new Region.Atom(atom.value(), atom.area() - count * stripArea));
  }

  private void addInterval(Part part, double a, double b, boolean stated) {
    if (!Piece.isResolved(a, b)) {
      addTail(part, a, b);
      return;
    }
    // A shape that was found by search may be wrong, which only the density itself can show.
    Piece piece =
        new Piece(part, a, b, stated ? maxUndecided * stripArea : Double.POSITIVE_INFINITY);
    if (!piece.hasRoom()) {
      addTail(part, a, b);
      return;
    }
    addTail(part, piece.foot, piece.start);
    walk(piece);
    addTail(part, piece.end, piece.top);
  }

  private void addTail(Part part, double x, double y) {
    if (x != y) {
      double a = Math.min(x, y);
      double b = Math.max(x, y);
      double mass = part.mass(a, b);
      inverted += mass;
      add(new Region.Tail(part, a, b, mass));
    }
  }

  private void walk(Piece piece) {
    double checked = piece.start;
    double x = piece.start;
    double low = floor(piece.nearHeight(x));
    for (int steps = 1; x != piece.end; steps++) {
      double next = stripEnd(piece, x, low);
      double height = Double.isNaN(next) ? Double.NaN : piece.nearHeight(next);
      boolean strip = floor(height) <= MAX_GROWTH * low;
      if (strip) {
        addStrip(piece.part.image(x), piece.part.image(next));
      } else {
        next = boxEnd(piece, x, low);
        height = piece.nearHeight(next);
      }
      cover(piece, strip ? stripArea / Math.abs(next - x) : 0, x, low, next, height);
      x = next;
      low = floor(height);
      if (steps % CHECK_EVERY == 0 || x == piece.end) {
        checkMass(piece.part, Math.min(checked, x), Math.max(checked, x));
        checked = x;
      }
    }
  }

  /** Adds boxes from {@code base} up to the density, which is {@code height} at the far edge. */
  private void cover(Piece piece, double base, double x, double low, double next, double height) {
    double width = Math.abs(next - x);
    if (height < low && !piece.tolerates((low - height) * width)) {
      throw new IllegalArgumentException(piece.notMonotone(next));
    }
    double high = Math.max(low, floor(height));
    if (isWorthHalving(x, next, high - low, maxUndecided)) {
      double middle = x / 2 + next / 2;
      double there = piece.nearHeight(middle);
      cover(piece, base, x, low, middle, there);
      cover(piece, base, middle, Math.max(low, floor(there)), next, height);
      return;
    }
    add(new Region.Box(piece, x, next - x, base, low, ceiling(high)));
    least += low * width;
    most += ceiling(high) * width;
  }

  /** Tells whether a rise of the density spans more than this share of a strip's area. */
  private boolean isWorthHalving(double x, double next, double rise, double share) {
    double width = Math.abs(next - x);
    return rise * width > share * stripArea && width > 2 * LEAST_ULPS * Math.ulp(x);
  }

  /** The far edge of a strip from x, rounded so as to lower the strip, or NaN if none fits. */
  private double stripEnd(Piece piece, double x, double low) {
    double width = stripArea / low;
    double next = x + piece.uphill * width;
    next += piece.uphill * Math.ulp(next);
    Part part = piece.part;
    boolean fits =
        (piece.end - next) * piece.uphill >= 0
            && width >= LEAST_ULPS * Math.ulp(x)
            && width * Math.abs(part.scale()) >= LEAST_ULPS * Math.ulp(part.image(x))
            && Double.isFinite(part.image(next) - part.image(x));
    return fits ? next : Double.NaN;
  }

  /** The far edge of a box from x. Towards a pole it goes at most half-way. */
  private double boxEnd(Piece piece, double x, double low) {
    double next = x / 2 + piece.top / 2;
    if (!piece.pole || (piece.end - next) * piece.uphill < 0) {
      next = piece.end;
    }
    while (isWorthHalving(x, next, floor(piece.nearHeight(next)) - low, MAX_BOX_RISE)) {
      next = x / 2 + next / 2;
    }
    return next;
  }

  /** Finds a peak or a gap between the points of the walk, and a density that is not normalised. */
  private void checkMass(Part part, double a, double b) {
    if (!part.holds(a, b, least, most)) {
      double mass = part.mass(a, b);
      double atEnds = part.mass(a, Piece.inside(a, 16)) + part.mass(Piece.inside(b, -16), b);
      if (atEnds > Math.max(mass - most, least - mass) / 2) {
        throw new IllegalArgumentException(part.base() + " is too narrow for doubles");
      }
      throw new IllegalArgumentException(
          "between "
              + Text.of(a)
              + " and "
              + Text.of(b)
              + " the cdf of "
              + part.base()
              + " rises by "
              + Text.of(mass / part.weight())
              + ", but a monotone density with its values there has an area from "
              + Text.of(least / part.weight())
              + " to "
              + Text.of(most / part.weight()));
    }
    least = 0;
    most = 0;
  }

  private void addStrip(double from, double to) {
    if (strips == slots) {
      throw new IllegalArgumentException("the area under its density is above 1");
    }
    spans[2 * strips] = from;
    spans[2 * strips++ + 1] = to - from;
  }

  private void add(Region region) {
    if (!Double.isFinite(region.area())) {
      throw new IllegalArgumentException("its density or its cdf is not finite everywhere");
    }
    if (regions.size() == MAX_REGIONS) {
      throw new IllegalArgumentException("it needs more than " + MAX_REGIONS + " boxes");
    }
    // Even with no area, lest the place of every later region depend on a last bit of the cdf.
    regions.add(region);
  }
}
