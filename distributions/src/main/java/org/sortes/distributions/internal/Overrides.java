package org.sortes.distributions.internal;

import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Tells which functions a family has written in closed form. Each of density, tails and quantile
 * can be derived from another, so the base class must know which to start from.
 */
public final class Overrides {
  private static final List<List<Class<?>>> SIGNATURES =
      List.of(List.of(double.class), List.of(double.class, boolean.class));

  private final ClassValue<Set<String>> names;

  /** For the subclasses of a base class. */
  public Overrides(Class<?> base) {
    names =
        new ClassValue<>() {
          @Override
          protected Set<String> computeValue(Class<?> family) {
            Set<String> found = new HashSet<>();
            for (Class<?> type = family; type != null && type != base; ) {
              for (Method method : type.getDeclaredMethods()) {
                if (SIGNATURES.contains(List.of(method.getParameterTypes()))) {
                  found.add(method.getName());
                }
              }
              type = type.getSuperclass();
            }
            return Set.copyOf(found);
          }
        };
  }

  /** Whether a member's class overrides the function with this name. */
  public boolean has(Object member, String function) {
    return names.get(member.getClass()).contains(function);
  }
}
