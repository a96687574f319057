package org.sortes.distributions.provider;

import java.util.List;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;

/** What the providers of the built-in families share. */
abstract class ParametricFamily implements Family {
  private final List<String> names;
  private final String description;
  private final List<Parameter> parameters;

  /** The first of {@code names} is the id, and the others are aliases. */
  ParametricFamily(List<String> names, String description, Parameter... parameters) {
    this.names = names;
    this.description = description;
    this.parameters = List.of(parameters);
  }

  /** Reads and checks the parameter at {@code index} of {@link #parameters}. */
  final double read(Spec spec, int index) {
    return parameters.get(index).read(spec);
  }

  @Override
  public String id() {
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
  public List<Parameter> parameters() {
    return parameters;
  }
}
