package org.sortes.distributions.family;

import java.util.List;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.estimation.Estimable;

/**
 * The base of a family's provider: its names, description and parameters. By custom it is nested in
 * the class of the family's members, so that one file says everything about the family.
 *
 * <pre>{@code
 * public static final class Provider extends ParametricFamily {
 *   public Provider() {
 *     super("maxwell", "The speed of a molecule in a gas", Parameter.positive("scale"));
 *   }
 *
 *   public Distribution create(Spec spec) {
 *     return new Maxwell(read(spec, 0));
 *   }
 * }
 * }</pre>
 *
 * <p>Declare a list as {@link Parameter#other} and read it from the spec. For pairs such as {@code
 * 0.1: 80}, override {@link #takesOperands()}. To say how the family is fitted, override {@link
 * #fitting()}.
 *
 * @since 0.2.0
 */
public abstract class ParametricFamily implements Estimable {
  private final List<String> names;
  private final String description;
  private final List<Parameter> parameters;

  /**
   * Declares a family with one name.
   *
   * @param id its name in specs
   * @param description one line for listings
   * @param parameters its parameters, in the order in which they are written
   */
  protected ParametricFamily(String id, String description, Parameter... parameters) {
    this(List.of(id), description, parameters);
  }

  /**
   * Declares a family with several names.
   *
   * @param names its id, then its aliases
   * @param description one line for listings
   * @param parameters its parameters, in the order in which they are written
   */
  protected ParametricFamily(List<String> names, String description, Parameter... parameters) {
    if (names.isEmpty()) {
      throw new IllegalArgumentException("a family needs an id, but has no names");
    }
    this.names = List.copyOf(names);
    this.description = description;
    this.parameters = List.of(parameters);
  }

  /**
   * Gets one number from a spec, and checks its range.
   *
   * @param spec the spec
   * @param index the parameter's place in the declaration, from 0
   * @return its value, or its default
   * @throws IllegalArgumentException if it is missing or out of range
   */
  protected final double read(Spec spec, int index) {
    return parameters.get(index).read(spec);
  }

  @Override
  public final String id() {
    return names.get(0);
  }

  @Override
  public List<String> aliases() {
    return names.subList(1, names.size());
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public final List<Parameter> parameters() {
    return parameters;
  }
}
