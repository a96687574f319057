package org.sortes.distributions;

import static org.sortes.distributions.estimation.Fitting.Data.MEASUREMENTS;
import static org.sortes.distributions.estimation.Fitting.Round.SECOND;
import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.distributions.estimation.EstimationProblem;
import org.sortes.distributions.estimation.Fitting;
import org.sortes.distributions.estimation.Sample;
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.internal.Limits;
import org.sortes.distributions.internal.likelihood.Corners;
import org.sortes.numerics.optimize.NelderMead;
import org.sortes.numerics.optimize.Newton;

/**
 * The triangular distribution: its density rises in a straight line from 0 at min to 2 / (max
 * &minus; min) at the mode, and falls to 0 at max.
 *
 * <p>Its spec is {@code triangular(min, mode, max)}. The mode may be at either end.
 */
public final class Triangular extends Trapezoid {
  private Triangular(double min, double mode, double max) {
    super(min, mode, mode, max);
  }

  /**
   * Makes the distribution.
   *
   * @param min the lower end, any finite number
   * @param mode the most likely value, in [min, max]
   * @param max the upper end, above {@code min} by a finite, normal double
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Triangular of(double min, double mode, double max) {
    Limits.interval("min", min, "max", max);
    return new Triangular(min, Require.within("mode", mode, min, max), max);
  }

  /**
   * The lower end.
   *
   * @return the parameter
   */
  public double min() {
    return a;
  }

  /**
   * The most likely value.
   *
   * @return the parameter
   */
  public double mode() {
    return b;
  }

  /**
   * The upper end.
   *
   * @return the parameter
   */
  public double max() {
    return d;
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("triangular").with("min", min()).with("mode", mode()).with("max", max());
  }

  /**
   * The family in specs.
   *
   * @since 0.2.0
   */
  @AutoService(Family.class)
  public static final class Provider extends ParametricFamily {
    /** For {@link java.util.ServiceLoader}. */
    public Provider() {
      super(
          List.of("triangular", "triang", "triangle"),
          "A density that rises from min to mode and falls to max",
          Parameter.real("min"),
          Parameter.real("mode"),
          Parameter.real("max"));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(read(spec, 0), read(spec, 1), read(spec, 2));
    }

    @Override
    public Fitting fitting() {
      return Fitting.solvedBy(Profile::solve).triedFor(MEASUREMENTS, SECOND);
    }
  }

  /**
   * Given the ends, the likelihood is convex in the mode between neighbouring values, so the best
   * mode is one of the data or an end, and one pass finds it. The ends are searched by the logs of
   * their distances from the data. No parameter is regular.
   */
  private static final class Profile {
    /** The profile has a small peak for each mode, so the search starts from several margins. */
    private static final double[][] STARTS = {{-3, -3}, {-1, -1}, {-5, -5}, {-12, -2}, {-2, -12}};

    private final EstimationProblem problem;
    private final Sample x;
    private final double least;
    private final double most;

    private Profile(EstimationProblem problem) {
      this.problem = problem;
      x = problem.sample().sorted();
      least = problem.isOpen(1) ? x.min() : Math.min(x.min(), problem.value(1));
      most = problem.isOpen(1) ? x.max() : Math.max(x.max(), problem.value(1));
    }

    static void solve(EstimationProblem p) {
      p.sample().requireSpread();
      p.sample().requireAtLeast(p.isOpen(0) ? p.sample().min() : p.value(0));
      p.sample().requireAtMost(p.isOpen(2) ? p.sample().max() : p.value(2));
      Corners.start(p, 3);
      Profile profile = new Profile(p);
      double[] best = {0, 0, 0, Double.NEGATIVE_INFINITY};
      for (double[] start : STARTS) {
        NelderMead simplex = new NelderMead(t -> profile.at(t)[3], start, new double[] {1, 1});
        if (simplex.climb(Math.max(1e-13, p.tolerance()))) {
          double[] found = profile.at(simplex.best());
          best = found[3] > best[3] ? found : best;
        }
      }
      if (best[3] == Double.NEGATIVE_INFINITY) {
        throw Newton.notConverged();
      }
      for (int i : p.open()) {
        p.settle(i, best[i]);
      }
    }

    /** (min, mode, max, mean log density) for the logs of the margins. */
    private double[] at(double[] margins) {
      double a = problem.isOpen(0) ? least - (most - least) * margin(margins[0]) : problem.value(0);
      double b = problem.isOpen(2) ? most + (most - least) * margin(margins[1]) : problem.value(2);
      int n = x.rows();
      // above[r] is the sum of ln(b - x) over the values from r on.
      double[] above = new double[n + 1];
      for (int r = n - 1; r >= 0; r--) {
        above[r] = above[r + 1] + x.count(r) * log(b - x.value(r));
      }
      double[] best = {a, Double.NaN, b, Double.NEGATIVE_INFINITY};
      double below = 0;
      int under = 0;
      int notOver = 0;
      double countUnder = 0;
      double countOver = x.size();
      int candidates = problem.isOpen(1) ? n + 2 : 1;
      for (int c = 0; c < candidates; c++) {
        double mode =
            !problem.isOpen(1) ? problem.value(1) : c == 0 ? a : c <= n ? x.value(c - 1) : b;
        for (; under < n && x.value(under) < mode; under++) {
          below += x.count(under) * log(x.value(under) - a);
          countUnder += x.count(under);
        }
        while (notOver < n && x.value(notOver) <= mode) {
          countOver -= x.count(notOver++);
        }
        double sum =
            (under == 0 ? 0 : below - countUnder * log(mode - a))
                + (notOver == n ? 0 : above[notOver] - countOver * log(b - mode));
        double mean = sum / x.size() + log(2 / (b - a));
        if (mean > best[3]) {
          best[1] = mode;
          best[3] = mean;
        }
      }
      return best;
    }

    /** A margin that has become negligible is none, so that a right triangle comes out exactly. */
    private static double margin(double logarithm) {
      return logarithm < -20 ? 0 : exp(logarithm);
    }
  }
}
