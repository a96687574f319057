package org.sortes.distributions.estimation;

import static org.sortes.distributions.estimation.SupportEnds.LOWER;
import static org.sortes.distributions.estimation.SupportEnds.UPPER;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.api.internal.Text;

/** Sends a fit the shortest way: to the family's solver, to its operand, or to the search. */
final class Solver {
  private final Model model;
  private final double[] fixed;
  private final Observations data;
  private final @Nullable Solution earlier;
  private final Precision warm;

  private Solver(
      Model model, double[] fixed, Observations data, @Nullable Solution earlier, Precision warm) {
    this.model = model;
    this.fixed = fixed;
    this.data = data;
    this.earlier = earlier;
    this.warm = warm;
  }

  /**
   * Finds the entries that {@code fixed} leaves open, or throws with the cause. If there is an
   * earlier solution, a search starts from it and goes only as far as {@code warm}.
   */
  static Solution solve(
      Model model, double[] fixed, Observations data, @Nullable Solution earlier, Precision warm) {
    return new Solver(model, fixed, data, earlier, warm).solve();
  }

  private Solution solve() {
    Sample sample = data.isExact() ? new Sample(data) : null;
    int[] open = Model.open(fixed);
    if (open.length == 0) {
      return new Solution(fixed);
    }
    requireEnough(sample, open);
    if (sample != null && model.suitsSolver() && (earlier == null || model.fitting.settles)) {
      return byFamily(sample);
    }
    Solution reduced =
        switch (model.structure) {
          case SHIFT_AND_SCALE -> byChangeOfVariable();
          case ZERO_INFLATION -> apartFromZeros();
          default -> null;
        };
    return reduced != null ? reduced : search(fixed, List.of());
  }

  private void requireEnough(@Nullable Sample sample, int[] open) {
    boolean several =
        open.length > 1 && !Arrays.stream(open).allMatch(i -> model.slot(i).isWhole());
    if (sample == null) {
      requireInformation(several);
    } else if (several) {
      sample.requireSpread();
    }
    if (data.size() < open.length) {
      throw new IllegalArgumentException(
          open.length + " parameters need at least as many values, but there are " + data.size());
    }
  }

  /** If one point lies in every interval, the likelihood rises as all the mass moves to it. */
  private void requireInformation(boolean several) {
    Extremes extremes = new Extremes(data);
    double least = extremes.limit(LOWER);
    double most = extremes.limit(UPPER);
    if (Double.isInfinite(least) || Double.isInfinite(most)) {
      throw new IllegalArgumentException(
          Double.isInfinite(least)
              ? "all the values are right-censored, so nothing says how large they are"
              : "all the values are left-censored, so nothing says how small they are");
    } else if (several && most == least && extremes.isExact(LOWER) && extremes.isExact(UPPER)) {
      throw new IllegalArgumentException("the data have no spread: all may be " + Text.of(most));
    } else if (several && most < least) {
      throw new IllegalArgumentException(
          "the data have no spread: all may lie between "
              + Text.of(most)
              + " and "
              + Text.of(least));
    }
  }

  private Solution byFamily(Sample sample) {
    double tolerance = earlier == null ? 0 : warm.tolerance(data);
    EstimationProblem problem = new EstimationProblem(model, fixed, sample, tolerance);
    model.fitting.solver.accept(problem);
    Solution settled = problem.settled();
    if (Model.open(settled.values).length == 0) {
      return settled;
    }
    Solution found = search(settled.values, problem.starts());
    if (problem.omitsErrors()) {
      found.dropErrors();
    }
    System.arraycopy(Model.overlay(settled.errors, found.errors), 0, found.errors, 0, fixed.length);
    return found;
  }

  /** A fixed change of variable moves neither the maximum nor the information. */
  private @Nullable Solution byChangeOfVariable() {
    double shift = model.own(fixed, 0);
    double scale = model.own(fixed, 1);
    // Mirrored, an interval of whole numbers would be open at the wrong end.
    if (Double.isNaN(shift) || !(scale > 0 || (scale < 0 && data.isExact()))) {
      return null;
    }
    return ofOperand(data.standardized(shift, scale));
  }

  /** The zeros among exact values of a continuous operand tell only how many are extra. */
  private @Nullable Solution apartFromZeros() {
    Observations others = data.isExact() ? Rows.without(data, 0) : null;
    if (others == null || !isOperandContinuous(others)) {
      return null;
    }
    Solution found = ofOperand(others);
    int i = model.ownIndex(0);
    if (Double.isNaN(fixed[i])) {
      double size = (double) data.size();
      double share = (double) (data.size() - others.size()) / size;
      found.values[i] = share;
      found.errors[i] = Math.sqrt(share * (1 - share) / size);
      if (share == 0) {
        found.notes.add(model.slot(i).name() + " is 0, at the end of its range");
      }
    }
    return found;
  }

  private boolean isOperandContinuous(Observations others) {
    Model operand = model.parts.get(0);
    double[] values =
        earlier != null
            ? model.slice(earlier.values, 0)
            : StartingValues.of(operand, model.slice(fixed, 0), others).get(0);
    return operand.distribution(values).kind() == Distribution.Kind.CONTINUOUS;
  }

  private Solution ofOperand(Observations own) {
    Model operand = model.parts.get(0);
    Solution start = earlier == null ? null : earlier.operand(operand.size());
    return solve(operand, model.slice(fixed, 0), own, start, warm).within(fixed);
  }

  /** Searches for what is open in {@code known}, from the family's starts if it has given some. */
  private Solution search(double[] known, List<double[]> stated) {
    List<double[]> starts =
        earlier != null
            ? List.of(Model.overlay(known, earlier.values))
            : stated.isEmpty()
                ? StartingValues.of(model, known, data)
                : StartingValues.completed(model, known, data, stated);
    int whole = WholeNumberSearch.next(model, known, starts.get(0));
    if (whole >= 0) {
      return overWholeNumber(known, whole, starts.get(0)[whole]);
    } else if (earlier == null) {
      return GlobalSearch.run(model, known, data, starts);
    }
    Solution found = GlobalSearch.resume(model, known, data, earlier, warm);
    return found != null ? found : solve(model, fixed, data, null, warm);
  }

  private Solution overWholeNumber(double[] known, int i, double guess) {
    Observations compact = data.compact();
    Likelihood likelihood = Likelihood.of(model, compact);
    Solution found =
        WholeNumberSearch.run(
            model.slot(i),
            guess,
            Model.open(known).length > 1,
            value -> {
              Solution inner = solve(model, Model.with(known, i, value), compact, null, warm);
              inner.height = likelihood.at(inner.values);
              return inner;
            });
    if (!found.isMaximum() && (earlier == null || !Double.isFinite(found.height))) {
      throw GlobalSearch.notConverged(
          found.status == Solution.Status.LEVEL ? model.slot(i).name() + " grows" : "");
    }
    // The others' errors would be those of a known whole number, which are too small.
    found.dropErrors();
    return found;
  }
}
