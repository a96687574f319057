package org.sortes.variates.rejection.transformation;

import java.util.List;
import java.util.function.Supplier;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.sampling.WordSampler;
import org.sortes.distributions.family.Compound;
import org.sortes.distributions.family.Simple;
import org.sortes.distributions.family.Variable;
import org.sortes.kernels.ExponentialZiggurat;
import org.sortes.kernels.ValueTable;
import org.sortes.variates.rejection.discrete.UniformDraw;
import org.sortes.variates.rejection.gamma.GammaPower;

/** Runs a {@link Variable} as a tree of {@link Term}s. */
final class TermSampler extends WordSampler {
  private final Supplier<Term> plan;
  private final Term term;

  private TermSampler(
      Distribution distribution,
      UniformSource source,
      String method,
      Supplier<Term> plan,
      Term term) {
    super(distribution, source, method, term.words);
    this.plan = plan;
    this.term = term;
  }

  /** The sampler of a distribution that states a representation. */
  static Sampler of(Distribution distribution, UniformSource source, String method) {
    Supplier<Term> plan =
        plan(Variable.of(distribution).clamp(distribution.lowerBound(), distribution.upperBound()));
    return new TermSampler(distribution, source, method, plan, plan.get());
  }

  /** Does the set-up that samplers can share, and gives a maker of the terms that they cannot. */
  private static Supplier<Term> plan(Variable variable) {
    if (variable instanceof Simple simple) {
      return planSimple(simple);
    }
    List<Variable> parts = ((Compound) variable).parts();
    Supplier<Term> first = plan(parts.get(0));
    if (variable instanceof Compound.Mapped mapped) {
      return () -> CompoundTerms.mapped(first.get(), mapped.function());
    } else if (variable instanceof Compound.GammaOf) {
      return () -> CompoundTerms.gammaOf(first.get());
    } else if (variable instanceof Compound.PoissonOf) {
      return () -> CompoundTerms.poissonOf(first.get());
    }
    Supplier<Term> second = plan(parts.get(1));
    if (variable instanceof Compound.Combined combined) {
      return () -> CompoundTerms.combined(first.get(), second.get(), combined.function());
    }
    return variable instanceof Compound.Sum
        ? () -> CompoundTerms.sum(first.get(), second.get())
        : () -> CompoundTerms.product(first.get(), second.get());
  }

  private static Supplier<Term> planSimple(Simple simple) {
    if (simple instanceof Simple.GammaPower g) {
      return () -> new GammaTerm(new GammaPower(g.shape(), g.power(), g.factor()));
    } else if (simple instanceof Simple.GammaRatio ratio) {
      return () -> new GammaRatioTerm(ratio.a(), ratio.b(), ratio.share());
    } else if (simple instanceof Simple.Normal z) {
      return () -> WordTerm.normal(z.mean(), z.sd());
    } else if (simple instanceof Simple.Exponential e) {
      return () -> WordTerm.exponential(e.scale());
    } else if (simple instanceof Simple.Uniform u) {
      return () -> WordTerm.uniform(u.start(), u.width());
    } else if (simple instanceof Simple.SignedExponential e) {
      return () ->
          WordTerm.calling(word -> e.location() + e.scale() * ExponentialZiggurat.signed(word));
    } else if (simple instanceof Simple.Listed listed) {
      ValueTable table = ValueTable.of(listed.values(), listed.probabilities());
      return () -> WordTerm.listed(table);
    } else if (simple instanceof Simple.WholeNumber range) {
      UniformDraw draw = new UniformDraw(range.min(), range.max());
      return () -> {
        SeededWords words = new SeededWords();
        return WordTerm.calling(word -> (double) draw.nextLong(words.from(word)));
      };
    }
    Sampler shared = Sampler.of(((Simple.Drawn) simple).distribution(), new SeededWords());
    return () -> {
      SeededWords words = new SeededWords();
      Sampler own = shared.withSource(words);
      return WordTerm.calling(
          word -> {
            words.from(word);
            return own.sample();
          });
    };
  }

  @Override
  public double sample() {
    return term.draw(source);
  }

  @Override
  protected void transform(long[] words, double[] values, int from, int count) {
    term.fill(words, 0, term.words, values, from, count);
  }

  @Override
  public Sampler withSource(UniformSource other) {
    return new TermSampler(distribution(), other, method(), plan, plan.get());
  }

  private static final class GammaTerm extends Term {
    private final GammaPower power;

    GammaTerm(GammaPower power) {
      super(power.words());
      this.power = power;
    }

    @Override
    double draw(UniformSource source) {
      return power.draw(source);
    }

    @Override
    void fill(long[] source, int offset, int stride, double[] values, int from, int count) {
      power.fill(source, offset, stride, values, from, count, scratch());
    }
  }
}
