package org.sortes.multivariate.vector;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sortes.api.Copula;
import org.sortes.api.Distribution;
import org.sortes.api.Parameter;
import org.sortes.api.Providers;
import org.sortes.api.RandomVector;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;
import org.sortes.api.VectorFamily;
import org.sortes.api.VectorInversion;
import org.sortes.api.VectorSampler;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.Text;
import org.sortes.api.internal.Vectors;
import org.sortes.distributions.internal.portable.Tails;

/**
 * Any margins, tied by any copula. A vector is the copula's scores, each taken through a {@link
 * ScoreTable} to the value of its margin that has the same tail probability.
 */
public final class Joint extends BuiltInVector {
  /** The tables are applied to this many vectors at a time, while the scores are in the cache. */
  private static final int BATCH = 256;

  /** The steps that one cell of each table may hold in all, which bounds their memory. */
  private static final int STEPS = 4096;

  private final List<String> names;
  private final List<Distribution> margins;
  private final Copula copula;
  private final RandomVector scores;
  private final List<Distribution> scoreMargins;
  private final ScoreTable[] tables;

  /** Checks that the parts fit together. */
  public Joint(List<String> names, List<? extends Distribution> margins, Copula copula) {
    this.names = checked(names);
    this.margins = List.copyOf(margins);
    this.copula = copula;
    int size = names.size();
    Require.whole("the number of margins", margins.size(), size, size);
    Require.whole("the dimension of the copula", copula.dimension(), size, size);
    scores = copula.scores();
    scoreMargins = List.copyOf(scores.margins());
    if (scoreMargins.size() != size || !areContinuous(scoreMargins)) {
      throw new IllegalArgumentException(
          "the scores of the copula " + copula + " must state continuous margins");
    }
    int steps = Math.max(4, Math.min(64, STEPS / size));
    Map<List<Distribution>, ScoreTable> shared = new HashMap<>();
    tables = new ScoreTable[size];
    for (int i = 0; i < size; i++) {
      tables[i] =
          shared.computeIfAbsent(
              List.of(scoreMargins.get(i), this.margins.get(i)),
              pair -> new ScoreTable(pair.get(0), pair.get(1), steps));
    }
  }

  /** Requires a number of names within the limit, all different and none empty. */
  public static List<String> checked(List<String> names) {
    Require.whole("the number of variables", names.size(), 1, Limits.MAX_DIMENSION);
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (name.isEmpty()) {
        throw new IllegalArgumentException("the name of a variable is empty");
      }
      if (!seen.add(name)) {
        throw new IllegalArgumentException("two variables have the name " + Text.quoted(name));
      }
    }
    return List.copyOf(names);
  }

  private static boolean areContinuous(List<Distribution> distributions) {
    return distributions.stream().allMatch(d -> d.kind() == Distribution.Kind.CONTINUOUS);
  }

  @Override
  public int dimension() {
    return tables.length;
  }

  @Override
  public List<String> names() {
    return names;
  }

  @Override
  public List<Distribution> margins() {
    return margins;
  }

  @Override
  public boolean hasDensity() {
    return scores.hasDensity() && areContinuous(margins);
  }

  @Override
  public double logDensity(double... x) {
    double[] at = Vectors.point("x", x, dimension()).clone();
    if (!hasDensity()) {
      throw new UnsupportedOperationException(
          "this joint has no density, since "
              + (scores.hasDensity() ? "a margin is not continuous" : "its copula has none"));
    }
    double sum = 0;
    for (int i = 0; i < at.length; i++) {
      double own = margins.get(i).logDensity(x[i]);
      if (own == Double.NEGATIVE_INFINITY) {
        return own;
      }
      at[i] = Tails.matching(margins.get(i), x[i], scoreMargins.get(i));
      sum += own - scoreMargins.get(i).logDensity(at[i]);
    }
    double together = scores.logDensity(at);
    return together == Double.NEGATIVE_INFINITY ? together : sum + together;
  }

  @Override
  public VectorSampler sampler(UniformSource source) {
    return samplerOn(scores.sampler(source));
  }

  private VectorSampler samplerOn(VectorSampler drawing) {
    return new BulkSampler(this, drawing.source(), BATCH) {
      @Override
      protected void draw(double[] values, int from, int count) {
        drawing.fill(values, from, from + count * dimension);
        toMargins(values, from, count);
      }

      @Override
      public VectorSampler withSource(UniformSource other) {
        return samplerOn(drawing.withSource(other));
      }
    };
  }

  private void toMargins(double[] values, int from, int count) {
    for (int j = 0; j < tables.length; j++) {
      tables[j].apply(values, from + j, tables.length, count);
    }
  }

  @Override
  public VectorInversion inversion() {
    VectorInversion ofScores = scores.inversion();
    return new VectorInversion() {
      @Override
      public int inputs() {
        return ofScores.inputs();
      }

      @Override
      public void fill(double[] uniforms, double[] values, int count) {
        ofScores.fill(uniforms, values, count);
        toMargins(values, 0, count);
      }
    };
  }

  @Override
  public List<String> notes() {
    return copula.notes();
  }

  @Override
  public Optional<Spec> spec() {
    Spec spec = specOf("joint");
    boolean named = !names.equals(Vectors.names(names.size()));
    for (int i = 0; i < tables.length; i++) {
      Optional<Spec> margin = margins.get(i).spec();
      if (margin.isEmpty()) {
        return Optional.empty();
      }
      spec = spec.withOperand(named ? names.get(i) : "", margin.get());
    }
    Spec untied = spec;
    return copula.spec().map(tie -> untied.with("copula", tie));
  }

  @Override
  public String toString() {
    return spec().map(Spec::toString).orElseGet(() -> "a joint of " + margins + " by " + copula);
  }

  /** {@code joint("name": margin, ..., copula)}. */
  @AutoService(VectorFamily.class)
  public static final class Provider implements VectorFamily {
    @Override
    public String id() {
      return "joint";
    }

    @Override
    public String description() {
      return "Any distributions, each as \"name\": SPEC, tied by a copula (default: independent)";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.other("copula"));
    }

    @Override
    public boolean takesOperands() {
      return true;
    }

    @Override
    public RandomVector create(Spec spec) {
      if (spec.pairKeys().length > 0 || spec.operands().isEmpty()) {
        throw new IllegalArgumentException(
            "joint takes distributions with names in double quotes, as in"
                + " joint(\"cost\": gamma(shape=3, scale=10), ...)");
      }
      List<String> names = new ArrayList<>();
      for (String label : spec.labels()) {
        names.add(label.isEmpty() ? "x" + (names.size() + 1) : label);
      }
      checked(names);
      List<Distribution> margins = new ArrayList<>();
      for (Spec margin : spec.operands()) {
        try {
          margins.add(Distribution.of(margin));
        } catch (IllegalArgumentException bad) {
          throw new IllegalArgumentException(
              "the margin " + Text.quoted(names.get(margins.size())) + ": " + bad.getMessage(),
              bad);
        }
      }
      Spec copula =
          spec.has("copula")
              ? spec.spec("copula")
              : Spec.of(Providers.copulas().builtInName("independent"));
      return new Joint(names, margins, Copula.of(copula, names));
    }
  }
}
