package org.sortes.distributions.estimation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Family;
import org.sortes.api.Spec;

/**
 * What an {@link Estimable} family says about fitting it. It is immutable.
 *
 * <pre>{@code
 * public Fitting fitting() {
 *   return Fitting.closedForm(sample -> new double[] {sample.spreadAbout(0)})
 *       .triedFor(Fitting.Data.MEASUREMENTS, Fitting.Round.SECOND);
 * }
 * }</pre>
 *
 * <p>A family speaks only of exact values drawn from itself. If it is truncated, shifted or mixed,
 * or the data are censored, its answer is the start of a search, and its refusal is set aside.
 *
 * @since 0.2.0
 */
public final class Fitting {
  /** The kinds of data that are ranked apart, since a density and a mass cannot be compared. */
  public enum Data {
    /** Values of a continuous quantity, which may be rounded or censored. */
    MEASUREMENTS,
    /** Whole numbers. */
    COUNTS
  }

  /** When a ranking tries a model. */
  public enum Round {
    /** Always. */
    FIRST,
    /** If no model of the first round passes. */
    SECOND
  }

  /** Values of the parameters, computed from data. */
  @FunctionalInterface
  public interface Statistic {
    /**
     * Computes the values.
     *
     * @param sample exact values
     * @return one for each numeric parameter, in the family's order; NaN for "no idea"
     * @throws IllegalArgumentException if the family cannot produce the data, or has no estimate
     */
    double[] of(Sample sample);
  }

  /** How a family's members are made of other distributions. */
  enum Structure {
    NONE,
    OPERAND,
    SHIFT_AND_SCALE,
    ZERO_INFLATION,
    MIXTURE
  }

  /** A spec of null is the family itself. */
  private record Candidate(Data data, Round round, @Nullable Spec spec) {}

  final Structure structure;
  final Consumer<EstimationProblem> solver;

  /** Whether the solver may settle a parameter, and does not just guess. */
  final boolean settles;

  final boolean reciprocal;
  private final List<Candidate> candidates;

  private Fitting(
      Structure structure,
      Consumer<EstimationProblem> solver,
      boolean settles,
      boolean reciprocal,
      List<Candidate> candidates) {
    this.structure = structure;
    this.solver = solver;
    this.settles = settles;
    this.reciprocal = reciprocal;
    this.candidates = candidates;
  }

  private static Fitting of(Structure structure) {
    return new Fitting(structure, problem -> {}, false, false, List.of());
  }

  static Fitting of(Family family) {
    return family instanceof Estimable estimable ? estimable.fitting() : bySearch();
  }

  /** {@return the general search, which needs only the density and the parameters' ranges} */
  public static Fitting bySearch() {
    return of(Structure.NONE);
  }

  /**
   * The general search from starting values, which may be rough. If they lead nowhere, it scans for
   * others.
   *
   * @param starts one, or one for each place where the likelihood may have a peak
   * @return the statement
   */
  public static Fitting startingAt(Statistic... starts) {
    List<Statistic> all = List.of(starts);
    Consumer<EstimationProblem> solver = p -> all.forEach(s -> p.startAt(s.of(p.sample())));
    return new Fitting(Structure.NONE, solver, false, false, List.of());
  }

  /**
   * A formula for the maximum of the likelihood in all the parameters. The standard errors are
   * derived from the density when they are asked for. If a spec fixes some parameters, the formula
   * starts a search for the others.
   *
   * @param maximum the formula
   * @return the statement
   */
  public static Fitting closedForm(Statistic maximum) {
    return solvedBy(problem -> problem.settleAll(maximum.of(problem.sample())));
  }

  /**
   * A solver of the family's own, which sees the fixed parameters and may give standard errors. It
   * settles the parameters that it can, and the general search finds the rest.
   *
   * @param solver throws IllegalArgumentException, with the cause, if there is no estimate
   * @return the statement
   */
  public static Fitting solvedBy(Consumer<EstimationProblem> solver) {
    return new Fitting(Structure.NONE, solver, true, false, List.of());
  }

  /**
   * For a family that alters one operand, as a truncation does. The operand's parameters are
   * estimated, and so are those of the family that are marked {@code ?} or lack a default.
   *
   * @return the statement
   */
  public static Fitting ofOperand() {
    return of(Structure.OPERAND);
  }

  /** {@return {@link #ofOperand} for shift + scale &times; X, with the parameters in that order} */
  public static Fitting ofShiftAndScale() {
    return of(Structure.SHIFT_AND_SCALE);
  }

  /** {@return {@link #ofOperand} for a family whose one parameter is the chance of an extra 0} */
  public static Fitting ofZeroInflation() {
    return of(Structure.ZERO_INFLATION);
  }

  /**
   * For a mixture whose members are written as pairs of a weight and a spec. Given as operands, the
   * parts have their weights estimated too.
   *
   * @return the statement
   */
  public static Fitting ofMixture() {
    return of(Structure.MIXTURE);
  }

  /**
   * Says that a parameter's {@linkplain org.sortes.api.Parameter#alternative() alternative} is its
   * reciprocal, as a scale is of a rate. Otherwise a spec that uses it gets the general search.
   *
   * @return a new statement
   */
  public Fitting withReciprocalAlternative() {
    return new Fitting(structure, solver, settles, true, candidates);
  }

  /**
   * Asks that rankings try the family, with all its parameters estimated.
   *
   * @param data the kind of data
   * @param round the round
   * @return a new statement
   */
  public Fitting triedFor(Data data, Round round) {
    return with(List.of(new Candidate(data, round, null)));
  }

  /**
   * Asks that the second round of rankings try models that are made from the family.
   *
   * @param data the kind of data
   * @param specs such as {@code affine(weibull, shift=?)} or {@code mix(normal, normal)}
   * @return a new statement
   */
  public Fitting alsoTriedAs(Data data, String... specs) {
    List<Candidate> more = new ArrayList<>();
    for (String spec : specs) {
      more.add(new Candidate(data, Round.SECOND, Spec.parse(spec)));
    }
    return with(more);
  }

  private Fitting with(List<Candidate> more) {
    List<Candidate> all = new ArrayList<>(candidates);
    all.addAll(more);
    return new Fitting(structure, solver, settles, reciprocal, all);
  }

  /**
   * What a family asks a ranking to try.
   *
   * @param family any installed family
   * @param data the kind of data
   * @param round the round
   * @return specs for {@link Estimator#of(Spec)}; none if the family does not ask
   */
  public static List<Spec> candidates(Family family, Data data, Round round) {
    return of(family).candidates.stream()
        .filter(candidate -> candidate.data == data && candidate.round == round)
        .map(candidate -> candidate.spec == null ? Spec.of(family.id()) : candidate.spec)
        .toList();
  }
}
