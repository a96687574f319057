package org.sortes.distributions.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Providers;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.distributions.estimation.Fitting.Structure;

/**
 * A spec with gaps: the map from a vector of numbers to a distribution. The vector holds the
 * parameters of each part in turn, and then the family's own. NaN in it marks one that is open.
 */
final class Model {
  private static final int MAX_PARTS = 4;

  // The work of finding starts multiplies with each level.
  private static final int MAX_DEPTH = 4;
  private static final int MAX_ESTIMATED = 24;

  /**
   * One entry of the vector.
   *
   * @param given its value in the spec, or NaN
   * @param alternative whether the spec names the parameter's alternative
   * @param summands for a mixture's last weight, how many entries before it it makes up to 1
   */
  record Slot(String name, Parameter parameter, double given, boolean alternative, int summands) {
    Slot named(String other) {
      return new Slot(other, parameter, given, alternative, summands);
    }

    boolean isFree() {
      return Double.isNaN(given);
    }

    boolean isWhole() {
      return parameter.type() == Parameter.Type.WHOLE;
    }
  }

  final Fitting fitting;
  final Structure structure;
  final List<Model> parts;
  private final Family family;
  private final Spec spec;
  private final List<Slot> slots = new ArrayList<>();

  /** Where each part's entries begin, and last where the family's own do. */
  private final int[] offsets;

  private final List<String> estimated;

  private Model(Family family, Spec spec, Fitting fitting, List<Model> parts) {
    this.family = family;
    this.spec = spec;
    this.fitting = fitting;
    this.parts = parts;
    structure = parts.isEmpty() ? Structure.NONE : fitting.structure;
    List<Slot> own = structure == Structure.MIXTURE ? weights() : ownSlots();
    offsets = new int[parts.size() + 1];
    for (int j = 0; j < parts.size(); j++) {
      for (Slot slot : parts.get(j).slots) {
        slots.add(slot.named(nameWithin(slot.name, j, own)));
      }
      offsets[j + 1] = slots.size();
    }
    slots.addAll(own);
    estimated = slots.stream().filter(Slot::isFree).map(Slot::name).toList();
    Require.whole("the number of parameters to estimate", estimated.size(), 0, MAX_ESTIMATED);
  }

  static Model of(Family family, Spec spec) {
    Fitting fitting = Fitting.of(family);
    Model whole = new Model(family, spec, fitting, List.of());
    List<Spec> operands = operands(family, spec, fitting.structure);
    if (operands.isEmpty()) {
      return whole;
    }
    List<Model> parts = operands.stream().map(o -> of(Providers.families().resolve(o), o)).toList();
    Model model = new Model(family, spec, fitting, parts);
    if (model.estimated.isEmpty()) {
      return whole;
    }
    Require.whole("the depth of a spec to be fitted", model.depth(), 1, MAX_DEPTH);
    if (model.structure == Structure.MIXTURE) {
      Require.whole("the number of parts to be fitted", parts.size(), 2, MAX_PARTS);
    }
    return model;
  }

  /** The parts whose parameters may be estimated. */
  private static List<Spec> operands(Family family, Spec spec, Structure structure) {
    boolean paired = spec.pairKeys().length > 0;
    if (structure != Structure.MIXTURE) {
      boolean single = structure != Structure.NONE && spec.operands().size() == 1 && !paired;
      return single ? spec.operands() : List.of();
    } else if (!paired || !spec.operands().isEmpty()) {
      return paired ? List.of() : spec.operands();
    }
    try {
      // A mixture that can be drawn from is given in full, even if its parts rely on defaults.
      family.create(spec);
      return List.of();
    } catch (IllegalArgumentException incomplete) {
      return spec.pairSpecs();
    }
  }

  private int depth() {
    return 1 + parts.stream().mapToInt(Model::depth).max().orElse(0);
  }

  private List<Slot> ownSlots() {
    List<Slot> own = new ArrayList<>();
    for (Parameter parameter : family.parameters()) {
      String name = parameter.alternative().filter(spec::has).orElse(parameter.name());
      boolean alternative = !name.equals(parameter.name());
      boolean numeric = parameter.type() != Parameter.Type.OTHER;
      boolean wanted =
          !family.takesOperands() || (!parts.isEmpty() && parameter.defaultValue().isEmpty());
      if (spec.isUnknown(name)) {
        own.add(new Slot(name, parameter, Double.NaN, alternative, 0));
      } else if (numeric && wanted) {
        double given =
            !spec.has(name) ? Double.NaN : alternative ? spec.number(name) : parameter.read(spec);
        own.add(new Slot(name, parameter, given, alternative, 0));
      }
    }
    return own;
  }

  private List<Slot> weights() {
    List<Slot> weights = new ArrayList<>();
    for (int j = 1, last = spec.operands().size(); j <= last; j++) {
      Parameter weight = Parameter.open("weight" + j, 0, 1);
      weights.add(
          new Slot(weight.name(), weight, j < last ? Double.NaN : 0, false, j < last ? 0 : j - 1));
    }
    return weights;
  }

  /** A part's mean is mean2, and an operand's p beside the family's own is binomial.p. */
  private String nameWithin(String name, int part, List<Slot> own) {
    if (structure == Structure.MIXTURE) {
      return name + (Character.isDigit(name.charAt(name.length() - 1)) ? "." : "") + (part + 1);
    }
    boolean clashes = own.stream().anyMatch(slot -> slot.name.equals(name));
    return clashes ? parts.get(part).id() + "." + name : name;
  }

  static int[] open(double[] values) {
    return IntStream.range(0, values.length).filter(i -> Double.isNaN(values[i])).toArray();
  }

  /** The first vector, with its open entries taken from the second. */
  static double[] overlay(double[] fixed, double[] rest) {
    double[] values = fixed.clone();
    for (int i = 0; i < values.length; i++) {
      values[i] = Double.isNaN(fixed[i]) ? rest[i] : fixed[i];
    }
    return values;
  }

  static double[] with(double[] values, int i, double value) {
    double[] other = values.clone();
    other[i] = value;
    return other;
  }

  String id() {
    return family.id();
  }

  List<String> estimated() {
    return estimated;
  }

  Slot slot(int i) {
    return slots.get(i);
  }

  int size() {
    return slots.size();
  }

  /** The index of the entry with a name, or -1. */
  int indexOf(String name) {
    return slots.stream().map(Slot::name).toList().indexOf(name);
  }

  /** A new vector of the values that the spec gives. */
  double[] given() {
    double[] values = new double[slots.size()];
    Arrays.setAll(values, i -> slots.get(i).given);
    return values;
  }

  /** Where the entries of a part begin; for the number of parts, where the family's own do. */
  int offset(int part) {
    return offsets[part];
  }

  double[] slice(double[] values, int part) {
    return Arrays.copyOfRange(values, offsets[part], offsets[part + 1]);
  }

  /** The value of an entry, which for a last weight follows from the others. */
  double value(double[] values, int i) {
    double rest = 1;
    for (int j = i - slots.get(i).summands; j < i; j++) {
      rest -= values[j];
    }
    return slots.get(i).summands > 0 ? rest : values[i];
  }

  /** The index of the entry for one of the family's own parameters, or -1 if it has none. */
  int ownIndex(int parameter) {
    String name = family.parameters().get(parameter).name();
    return IntStream.range(offsets[parts.size()], slots.size())
        .filter(i -> slots.get(i).name.equals(name))
        .findFirst()
        .orElse(-1);
  }

  /** The value of one of the family's own parameters, whether or not it has an entry. */
  double own(double[] values, int parameter) {
    int i = ownIndex(parameter);
    return i < 0 ? family.parameters().get(parameter).read(spec) : values[i];
  }

  boolean hasFreeWeights() {
    return structure == Structure.MIXTURE && !spec.operands().isEmpty();
  }

  /** A mixture's weights, which need not add up to 1 if the spec gives them. */
  double[] weights(double[] values) {
    if (!hasFreeWeights()) {
      return spec.pairKeys();
    }
    double[] weights = new double[parts.size()];
    Arrays.setAll(
        weights, j -> Require.positive("a weight", value(values, offsets[parts.size()] + j)));
    return weights;
  }

  /** Tells whether there is a mixture anywhere inside, whose likelihood has many peaks. */
  boolean isMultimodal() {
    return structure == Structure.MIXTURE || parts.stream().anyMatch(Model::isMultimodal);
  }

  /** Tells whether the family's solver can read the fixed values. */
  boolean suitsSolver() {
    return structure == Structure.NONE
        && (fitting.reciprocal || slots.stream().noneMatch(Slot::alternative))
        && slots.stream().allMatch(slot -> slot.parameter.type() != Parameter.Type.OTHER);
  }

  Distribution distribution(double[] values) {
    return family.create(complete(values));
  }

  /** As {@link #distribution}, for one of many that are only evaluated. */
  Distribution trial(double[] values) {
    return family instanceof Estimable own
        ? own.createTrial(complete(values))
        : distribution(values);
  }

  private Spec complete(double[] values) {
    List<Spec> specs = new ArrayList<>();
    for (int j = 0; j < parts.size(); j++) {
      specs.add(parts.get(j).complete(slice(values, j)));
    }
    if (structure == Structure.MIXTURE) {
      return Spec.of(spec.id()).withPairs(weights(values), specs);
    }
    Spec whole =
        specs.isEmpty() ? spec : ownArguments(Spec.of(spec.id()).withOperand(specs.get(0)));
    for (int i = offsets[parts.size()]; i < values.length; i++) {
      whole = slots.get(i).isFree() ? whole.with(slots.get(i).name, values[i]) : whole;
    }
    return whole;
  }

  private Spec ownArguments(Spec bare) {
    Spec whole = bare;
    for (String name : spec.names()) {
      if (spec.isList(name)) {
        whole = whole.with(name, spec.list(name));
      } else if (spec.isText(name)) {
        whole = whole.with(name, spec.text(name));
      } else if (!spec.isUnknown(name)) {
        whole = whole.with(name, spec.number(name));
      }
    }
    return whole;
  }

  @Override
  public String toString() {
    return spec.toString();
  }
}
