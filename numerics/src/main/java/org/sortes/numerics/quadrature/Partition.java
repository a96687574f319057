package org.sortes.numerics.quadrature;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;

/**
 * Cuts a range into pieces on which an integrand is resolved. Zero, the ends and the poles get a
 * {@link Cap} on each side; the {@link Panel}s between them are split, worst first. A pole shows
 * itself as a panel too narrow to split, and the work then starts again with the pole capped.
 *
 * <p>It belongs to one thread.
 */
public final class Partition {
  private static final int MAX_RESTARTS = 40;
  private static final int MAX_ROUNDS = 1000;

  /** Capped points are at least this many ulps apart. */
  private static final int ROOM_ULPS = 4 * Panel.MIN_ULPS;

  private static final int POLE_SEARCH_ULPS = 1 << 16;

  /** How hard to try. */
  public enum Effort {
    /** For one integral. */
    QUICK(1e-13, 100, 4_000),
    /** For a table that will be read many times. */
    THOROUGH(1e-14, 1_000, 50_000);

    private final double tolerance;
    private final int easyPieces;
    private final int maxPieces;

    Effort(double tolerance, int easyPieces, int maxPieces) {
      this.tolerance = tolerance;
      this.easyPieces = easyPieces;
      this.maxPieces = maxPieces;
    }

    /** A panel's share of error. It eases as panels multiply, the mark of a noisy integrand. */
    private double tolerance(int pieces) {
      return tolerance * Math.max(1, (double) pieces / easyPieces);
    }
  }

  private final DoubleUnaryOperator f;
  private final Witnesses witnesses;
  private final double[] breaks;
  private final NavigableSet<Double> capped = new TreeSet<>();
  private List<Piece> pieces = new ArrayList<>();

  /** Resolves {@code f}, which must be finite, on a range that is cut at the {@code breaks}. */
  public Partition(
      DoubleUnaryOperator f,
      double lower,
      double upper,
      double[] breaks,
      Witnesses witnesses,
      Effort effort) {
    this.f = f;
    this.witnesses = witnesses;
    this.breaks = breaks.clone();
    Arrays.sort(this.breaks);
    // Adding zero turns -0 into 0, which the set tells apart.
    capped.add(lower + 0.0);
    capped.add(upper + 0.0);
    if (lower < 0 && upper > 0) {
      capped.add(0.0);
    }
    boolean done = false;
    for (int restarts = 0; !done; restarts++) {
      start();
      done = refine(effort, restarts < MAX_RESTARTS);
    }
  }

  private void start() {
    pieces = new ArrayList<>();
    double reach = 0;
    for (double x : capped) {
      reach = Double.isFinite(x) ? Math.max(reach, Math.abs(x)) : reach;
    }
    for (double x : breaks) {
      reach = Double.isFinite(x) ? Math.max(reach, Math.abs(x)) : reach;
    }
    double body = witnesses.body();
    double a = capped.first();
    for (double b : capped.tailSet(a, false)) {
      if (haveRoom(a, b)) {
        Cap first = Double.isFinite(a) ? Cap.at(f, a, b - a) : Cap.atInfinity(f, a, reach, body);
        Cap last = Double.isFinite(b) ? Cap.at(f, b, a - b) : Cap.atInfinity(f, b, reach, body);
        pieces.add(first);
        addPanels(first.edge(), last.edge());
        pieces.add(last);
      } else {
        addPanels(a, b);
      }
      a = b;
    }
  }

  private static boolean haveRoom(double a, double b) {
    double gap = Math.abs(b - a);
    double ulp = Math.ulp(Math.max(Math.abs(a), Math.abs(b)));
    return gap >= ROOM_ULPS * Math.max(ulp, Double.MIN_NORMAL);
  }

  private void addPanels(double from, double to) {
    double a = from;
    for (double x : breaks) {
      if (x > a && x < to) {
        pieces.add(new Panel(f, a, x));
        a = x;
      }
    }
    if (a < to) {
      pieces.add(new Panel(f, a, to));
    }
  }

  /** Splits panels until they are good or too many. Returns false if it has found a new pole. */
  private boolean refine(Effort effort, boolean seekPoles) {
    for (int round = 0; round < MAX_ROUNDS && pieces.size() < effort.maxPieces; round++) {
      double size = size();
      if (!Double.isFinite(size)) {
        return true;
      }
      double allowed = effort.tolerance(pieces.size()) * size;
      double worst = worstError();
      if (worst <= allowed) {
        audit();
        worst = worstError();
        if (worst <= allowed) {
          return true;
        }
      }
      double threshold = Math.max(allowed, Math.min(worst, Double.MAX_VALUE) / 1024);
      boolean newPole = false;
      List<Piece> next = new ArrayList<>(pieces.size() + 16);
      for (Piece piece : pieces) {
        if (!(piece instanceof Panel panel) || panel.settled || panel.error() <= threshold) {
          next.add(piece);
        } else if (panel.isSplittable()) {
          next.addAll(split(panel));
        } else {
          panel.settled = true;
          newPole |= seekPoles && capPole(panel);
          next.add(panel);
        }
      }
      pieces = next;
      if (newPole) {
        return false;
      }
    }
    audit();
    return true;
  }

  private void audit() {
    for (Piece piece : pieces) {
      if (piece instanceof Panel panel) {
        panel.audit(witnesses);
      }
    }
  }

  private double worstError() {
    double worst = 0;
    for (Piece piece : pieces) {
      if (piece instanceof Panel panel && !panel.settled && panel.error() > worst) {
        worst = panel.error();
      }
    }
    return worst;
  }

  private List<Panel> split(Panel panel) {
    double x = panel.splitPoint(f);
    return List.of(new Panel(f, panel.lower(), x), new Panel(f, x, panel.upper()));
  }

  private boolean capPole(Panel panel) {
    double start = panel.highestNode();
    if (!hasRoom(start)) {
      return false;
    }
    // Rounding in the formula makes panels fail well before the pole itself.
    double margin = POLE_SEARCH_ULPS * Math.ulp(start);
    double a = start - margin;
    double b = start + margin;
    for (double known : capped) {
      a = known < start ? Math.max(a, known / 4 * 3 + start / 4) : a;
      b = known > start ? Math.min(b, known / 4 * 3 + start / 4) : b;
    }
    double pole = Peak.pole(f, a, start, b);
    return !Double.isNaN(pole) && hasRoom(pole) && capped.add(pole);
  }

  private boolean hasRoom(double x) {
    return capped.stream().allMatch(known -> haveRoom(known, x));
  }

  /**
   * For an integrand that is not negative, splits on until every panel's error is small beside the
   * mass beyond it, so that both tails are relatively accurate down to a share of {@code floor}.
   */
  public void sharpenTails(double floor) {
    // Level by level, so that noise deep in a tail cannot use up the budget of what lies before it.
    int[] budgets = {4_000, 4_000};
    double total = size();
    for (double level = 1e-5; level > 0; level *= level) {
      double least = Math.max(level * level, floor) * total;
      int round = 0;
      while (round < MAX_ROUNDS && sharpen(least, budgets)) {
        round++;
      }
    }
  }

  private boolean sharpen(double least, int[] budgets) {
    double[] beyond = new double[pieces.size() + 1];
    for (int i = pieces.size() - 1; i >= 0; i--) {
      beyond[i] = beyond[i + 1] + pieces.get(i).mass();
    }
    List<Piece> next = new ArrayList<>(pieces.size() + 16);
    double before = 0;
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      int side = before < beyond[i + 1] ? 0 : 1;
      double tail = Math.max(Math.min(before, beyond[i + 1]), least);
      if (piece instanceof Panel panel && budgets[side] > 0 && isBlunt(panel, tail)) {
        budgets[side]--;
        List<Panel> halves = split(panel);
        if (isAsNoisy(halves.get(0), panel) && isAsNoisy(halves.get(1), panel)) {
          halves.forEach(half -> half.settled = true);
        }
        next.addAll(halves);
      } else {
        next.add(piece);
      }
      before += piece.mass();
    }
    boolean changed = next.size() > pieces.size();
    pieces = next;
    return changed;
  }

  private boolean isBlunt(Panel panel, double tail) {
    if (!panel.isSplittable()) {
      return false;
    }
    // Even an exact polynomial is read with a rounding error in proportion to its mass.
    if (panel.mass() > 256 * tail || (!panel.settled && panel.error() > 1e-12 * tail)) {
      return true;
    }
    panel.audit(witnesses);
    return !panel.settled && panel.error() > 1e-12 * tail;
  }

  private static boolean isAsNoisy(Panel half, Panel whole) {
    double noise = half.error() / half.mass();
    return noise > 1e-14 && noise < 1e-7 && noise > whole.error() / whole.mass() / 4;
  }

  /** The pieces, from left to right. */
  public List<Piece> pieces() {
    return Collections.unmodifiableList(pieces);
  }

  /** The integral: infinite if it diverges, and NaN if it does so with both signs. */
  public double integral() {
    // DoubleStream's compensated sum differs between JDKs.
    double sum = 0;
    for (Piece piece : pieces) {
      sum += piece.mass();
    }
    return sum;
  }

  /** For a density, the mean of (x - centre)^order, for order 1 or 2. */
  public double moment(double centre, int order) {
    double total = integral();
    DoubleUnaryOperator weighted =
        x -> f.applyAsDouble(x) / total * (x - centre) * (order == 1 ? 1 : x - centre);
    double sum = 0;
    for (Piece piece : pieces) {
      if (piece.mass() != 0) {
        sum +=
            piece instanceof Cap cap
                ? cap.moment(centre, order) / total
                : new Panel(weighted, piece.lower(), piece.upper()).mass();
      }
    }
    // Squares that overflow make NaN of a panel's coefficients.
    return order == 2 && Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum;
  }

  /** The integral of the absolute value, or a little less. */
  double size() {
    double sum = 0;
    for (Piece piece : pieces) {
      sum += Math.abs(piece.mass());
    }
    return sum;
  }

  /** The estimated relative error, taking the errors of the pieces as independent. */
  public double relativeError() {
    double size = size();
    double squares = 0;
    for (Piece piece : pieces) {
      squares += (piece.error() / size) * (piece.error() / size);
    }
    return Math.sqrt(squares);
  }

  /** Where the integral diverges, or else where its error is largest. */
  public double worstPoint() {
    Piece worst = worstPiece();
    return worst instanceof Cap cap ? cap.point() : worst.lower() / 2 + worst.upper() / 2;
  }

  /** Whether that is at a pole or an end, where no further effort would help. */
  public boolean isWorstAtCap() {
    return worstPiece() instanceof Cap;
  }

  private Piece worstPiece() {
    Piece worst = pieces.get(0);
    for (Piece piece : pieces) {
      if (Double.isFinite(worst.mass())
          && (!Double.isFinite(piece.mass()) || piece.error() > worst.error())) {
        worst = piece;
      }
    }
    return worst;
  }
}
