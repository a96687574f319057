package org.sortes.distributions.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;

/**
 * The points from which a search starts: a family's own estimates for exact values like the data,
 * put together as the model's structure suggests, and completed by a scan.
 */
final class StartingValues {
  private static final int ROWS = 500;

  /** The gaps between the data and a shift that are tried, in interquartile ranges. */
  private static final double[] GAPS = {16, 4, 1, 0.25, 0.06, 0.015, 0.003};

  private final Model model;
  private final double[] fixed;
  private final Observations data;

  /** The first reason that a family gave for having no estimate, should the search fail too. */
  private @Nullable IllegalArgumentException refusal;

  private StartingValues(Model model, double[] fixed, Observations data) {
    this.model = model;
    this.fixed = fixed;
    this.data = Rows.summary(data.compact(), ROWS);
  }

  /** At least one vector without gaps; it throws if none is found that makes the data possible. */
  static List<double[]> of(Model model, double[] fixed, Observations data) {
    if (Model.open(fixed).length == 0) {
      return List.of(fixed);
    }
    StartingValues starts = new StartingValues(model, fixed, data);
    List<double[]> rough = List.of();
    try {
      rough =
          switch (model.structure) {
            case NONE -> starts.ofFamily();
            case OPERAND -> starts.ofOperand(starts.data, fixed);
            case SHIFT_AND_SCALE -> starts.ofShiftAndScale();
            case ZERO_INFLATION -> starts.ofZeroInflation();
            case MIXTURE -> MixtureStarts.of(model, fixed, starts.data);
          };
    } catch (IllegalArgumentException ofPart) {
      starts.refusal = ofPart;
    }
    return starts.complete(rough);
  }

  /** The same from vectors that a family has stated, which may have gaps or be impossible. */
  static List<double[]> completed(
      Model model, double[] fixed, Observations data, List<double[]> stated) {
    return new StartingValues(model, fixed, data).complete(stated);
  }

  private List<double[]> complete(List<double[]> rough) {
    Likelihood likelihood = Likelihood.of(model, GridScan.summary(data));
    List<double[]> starts = new ArrayList<>();
    for (double[] start : rough) {
      int[] gaps = Model.open(start);
      if (gaps.length == 0) {
        // The search over a whole number looks for a possible value by itself.
        if (hasWholeNumber(fixed) || Double.isFinite(likelihood.at(start))) {
          starts.add(start);
        }
      } else if (!hasWholeNumber(start)) {
        starts.addAll(GridScan.best(likelihood, start, 1));
      }
    }
    // The operand's own estimate can sit on a lesser peak of a truncated likelihood.
    boolean doubtful = model.structure == Fitting.Structure.OPERAND && !model.isMultimodal();
    if ((starts.isEmpty() || doubtful) && !hasWholeNumber(fixed)) {
      starts.addAll(GridScan.best(likelihood, fixed, doubtful ? GridScan.SEVERAL : 1));
    }
    if (!starts.isEmpty()) {
      return starts;
    } else if (refusal != null) {
      throw refusal;
    }
    for (int i : Model.open(rough.isEmpty() ? fixed : rough.get(0))) {
      if (model.slot(i).isWhole()) {
        throw new IllegalArgumentException(
            "the whole number "
                + model.slot(i).name()
                + " cannot be estimated; give it in the spec");
      }
    }
    throw impossible(likelihood, rough.isEmpty() ? fixed : rough.get(0));
  }

  private boolean hasWholeNumber(double[] gapped) {
    return Arrays.stream(Model.open(gapped)).anyMatch(i -> model.slot(i).isWhole());
  }

  /** The refusal of data that no member was found to produce, with an example if there is one. */
  static IllegalArgumentException impossible(Likelihood likelihood, double[] start) {
    IllegalArgumentException ofFamily = likelihood.refusalOfAll();
    if (ofFamily != null) {
      return ofFamily;
    }
    String message = "no parameters were found under which all the data are possible";
    try {
      Distribution example = likelihood.model.distribution(start);
      return new IllegalArgumentException(
          message + "; " + RowLikelihood.fault(likelihood.data, example));
    } catch (IllegalArgumentException noExample) {
      return new IllegalArgumentException(message);
    }
  }

  private List<double[]> ofFamily() {
    if (!model.suitsSolver()) {
      return List.of();
    }
    List<double[]> starts = ask(Rows.imputed(data));
    if (refusal != null && !data.isExact()) {
      IllegalArgumentException first = refusal;
      List<double[]> whole = ask(Rows.imputedWhole(data));
      starts = Model.open(whole.get(0)).length < Model.open(starts.get(0)).length ? whole : starts;
      // The family was shown values that are not the user's, so its words would mislead.
      refusal = Model.open(starts.get(0)).length > 0 ? misfit(first) : null;
    }
    return starts;
  }

  private IllegalArgumentException misfit(IllegalArgumentException ofImputed) {
    String message = String.valueOf(ofImputed.getMessage());
    int example = message.indexOf(", but the data hold");
    return example < 0 ? ofImputed : new IllegalArgumentException(message.substring(0, example));
  }

  /** What the family's solver settles or guesses, even if it goes on to refuse. */
  private List<double[]> ask(Sample sample) {
    EstimationProblem problem =
        new EstimationProblem(model, fixed, sample, Precision.APPROACH.tolerance(data));
    try {
      model.fitting.solver.accept(problem);
    } catch (IllegalArgumentException e) {
      refusal = e;
    }
    return problem.starts();
  }

  /** The operand's starts for its own data, each followed by the family's values in {@code own}. */
  private List<double[]> ofOperand(Observations ofOperand, double[] own) {
    return of(model.parts.get(0), model.slice(fixed, 0), ofOperand).stream()
        .map(inner -> new Solution(inner).within(own).values)
        .toList();
  }

  private List<double[]> ofZeroInflation() {
    Observations others = Rows.without(data, 0);
    if (others == null) {
      throw new IllegalArgumentException("all the values may be 0");
    }
    double zeros = 1 - (double) others.size() / (double) data.size();
    List<double[]> starts = ofOperand(others, fixed);
    int i = model.ownIndex(0);
    for (double[] start : starts) {
      double own = model.parts.get(0).distribution(model.slice(start, 0)).mass(0);
      double extra = Math.max(zeros / 10, (zeros - own) / (1 - own));
      start[i] = Double.isNaN(fixed[i]) ? extra : fixed[i];
    }
    return starts;
  }

  /** The best peaks of the profile over a ladder of shifts, each with the operand fitted to it. */
  private List<double[]> ofShiftAndScale() {
    Likelihood likelihood = Likelihood.of(model, data);
    List<Solution> rungs = new ArrayList<>();
    IllegalArgumentException ofOperand = null;
    for (double[] change : changesOfVariable()) {
      double[] own = fixed.clone();
      for (int k = 0; k < 2; k++) {
        if (model.ownIndex(k) >= 0) {
          own[model.ownIndex(k)] = change[k];
        }
      }
      try {
        double[] start = ofOperand(data.standardized(change[0], change[1]), own).get(0);
        rungs.add(Solution.of(Solution.Status.FAILED, start, likelihood.at(start)));
      } catch (IllegalArgumentException e) {
        ofOperand = ofOperand == null ? e : ofOperand;
      }
    }
    refusal = rungs.isEmpty() ? ofOperand : null;
    List<Solution> peaks = new ArrayList<>();
    for (int k = 0; k < rungs.size(); k++) {
      double height = rungs.get(k).height;
      if ((k == 0 || height >= rungs.get(k - 1).height)
          && (k + 1 == rungs.size() || height > rungs.get(k + 1).height)) {
        peaks.add(rungs.get(k));
      }
    }
    peaks.sort(Comparator.comparingDouble(peak -> -peak.height));
    return peaks.stream().limit(2).map(peak -> peak.values).toList();
  }

  /** Pairs of a shift and a scale that put the data just above 0, or just inside (0, 1). */
  private List<double[]> changesOfVariable() {
    double shift = model.own(fixed, 0);
    double scale = model.own(fixed, 1);
    if (!Double.isNaN(shift + scale)) {
      return List.of(new double[] {shift, scale});
    }
    Sample sample = Rows.imputed(data);
    double quartiles = sample.quantile(0.75) - sample.quantile(0.25);
    double spread = quartiles > 0 ? quartiles : new Extremes(data).range();
    double edge = scale < 0 ? sample.max() : sample.min();
    double outward = scale < 0 ? 1 : -1;
    List<double[]> changes = new ArrayList<>();
    for (double gap : GAPS) {
      double origin = Double.isNaN(shift) ? edge + outward * gap * spread : shift;
      double reach = Math.max(sample.max() - origin, origin - sample.min()) + gap * spread;
      changes.add(new double[] {origin, Double.isNaN(scale) ? reach : scale});
    }
    // Counts move only by whole numbers, and an operand with a location of its own not at all.
    double unit = Double.isNaN(scale) ? 1 : scale;
    double whole = data.isExact() ? edge : Rows.imputedWhole(data).min();
    for (double origin : Double.isNaN(shift) ? List.of(whole - unit, 0.0) : List.of(shift)) {
      changes.add(new double[] {origin, unit});
    }
    return changes;
  }
}
