package org.sortes.variates.rejection;

import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.SamplingMethod;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.Text;

/**
 * Von Neumann's rejection method with a proposal of the user's choice. It is immutable.
 *
 * <p>A trial draws Y from the proposal g, then a fresh uniform U, and accepts Y if U c g(Y) &le;
 * f(Y). Target and proposal are both continuous or both discrete.
 *
 * <pre>{@code
 * Sampler sampler = Sampler.of(Beta.of(2, 4), source, Rejection.from(Uniform.of(0, 1)));
 * }</pre>
 *
 * <p>The sampler's {@link Sampler#diagnostics() diagnostics} are {@code trials}, {@code
 * acceptances} and {@code bound}. It throws an {@link IllegalArgumentException} if it ever sees
 * f(Y) above c g(Y) by more than a relative 10<sup>-12</sup>.
 */
public final class Rejection implements SamplingMethod {
  /** A bound that costs more trials a value than this is taken for a mistake. */
  private static final double MAX_MEAN_TRIALS = 1e6;

  private final Distribution proposal;
  private final Function<UniformSource, Sampler> proposer;
  private final OptionalDouble bound;

  private Rejection(
      Distribution proposal, Function<UniformSource, Sampler> proposer, OptionalDouble bound) {
    this.proposal = Objects.requireNonNull(proposal, "proposal");
    this.proposer = proposer;
    this.bound = bound;
  }

  /**
   * Draws the proposals by {@code inversion}, so that a trial takes two uniforms.
   *
   * @param proposal a distribution that is positive wherever the target is
   * @return the method, which finds the least bound by optimisation
   */
  public static Rejection from(Distribution proposal) {
    return new Rejection(
        proposal, source -> Sampler.of(proposal, source, "inversion"), OptionalDouble.empty());
  }

  /**
   * Draws the proposals by another sampler's method. They are drawn {@linkplain Sampler#withSource
   * from the source} of the rejection sampler, so that sampler's own source is left alone.
   *
   * @param proposal a sampler of a distribution that is positive wherever the target is
   * @return the method, which finds the least bound by optimisation
   */
  public static Rejection from(Sampler proposal) {
    return new Rejection(proposal.distribution(), proposal::withSource, OptionalDouble.empty());
  }

  /**
   * Gives the bound, in place of the search for it.
   *
   * @param bound a number c with f &le; c g everywhere. For a target made from a density or mass
   *     function, f is that function as it was written, normalised or not.
   * @return a new method
   */
  public Rejection withBound(double bound) {
    return new Rejection(proposal, proposer, OptionalDouble.of(Require.positive("bound", bound)));
  }

  @Override
  public String id() {
    return "rejection";
  }

  @Override
  public boolean supports(Distribution distribution) {
    return distribution.kind() != Distribution.Kind.MIXED;
  }

  @Override
  public Sampler sampler(Distribution distribution, UniformSource source) {
    DensityRatio ratio = new DensityRatio(distribution, proposal);
    BoundSearch search = new BoundSearch(ratio);
    search.requireCover();
    double logBound =
        bound.isPresent()
            ? StrictMath.log(bound.getAsDouble()) - ratio.logTotal()
            : search.logSupremum();
    double meanTrials = StrictMath.exp(logBound);
    if (meanTrials > MAX_MEAN_TRIALS) {
      throw new IllegalArgumentException(
          "rejection of "
              + ratio
              + " would take "
              + (Double.isFinite(meanTrials) ? Text.of(Math.rint(meanTrials)) : "over 1e308")
              + " trials a value, and the limit is 1000000; "
              + (bound.isPresent() ? "give a smaller bound" : "choose a closer proposal"));
    }
    double reported = bound.orElseGet(() -> StrictMath.exp(logBound + ratio.logTotal()));
    return new RejectionSampler(ratio, proposer.apply(source), meanTrials, reported, toString());
  }

  /** Returns the method's spec, without the proposal if that has no spec. */
  @Override
  public String toString() {
    Spec spec = proposal.spec().map(g -> Spec.of(id()).with("proposal", g)).orElse(Spec.of(id()));
    return (bound.isPresent() ? spec.with("bound", bound.getAsDouble()) : spec).toString();
  }
}
