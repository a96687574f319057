package org.sortes.distributions.provider;

import java.util.List;
import org.sortes.api.Parameter;

/** The provider of a continuous family. */
abstract class ContinuousFamily extends ParametricFamily {
  ContinuousFamily(List<String> names, String description, Parameter... parameters) {
    super(names, description, parameters);
  }
}
