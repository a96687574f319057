package org.sortes.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.sortes.api.internal.Text;

/**
 * The installed providers of one kind, as the thread's context class loader sees them. Nothing here
 * depends on the order of the class path. A broken provider, or an id that two providers claim, is
 * a {@linkplain #problems() problem} that leaves the other providers working.
 *
 * <p>A plugin keeps its id when a later release of Sortes adds a provider with the same one. The
 * built-in provider is then {@linkplain #shadowed() shadowed}. The prefix {@code sortes.}, as in
 * {@code sortes.burr}, always names the built-in one.
 *
 * @param <P> the plugin interface
 */
public final class Providers<P extends Provider> {
  /** {@link ServiceLoader} does not promise to get past a faulty entry. */
  private static final int MAX_FAULTS = 1000;

  private final String noun;
  private final @Nullable String artifact;
  private final Map<String, P> byName = new HashMap<>();
  private final Map<String, P> builtIn = new HashMap<>();
  private final Map<String, P> shadowed = new TreeMap<>();
  private final Map<String, String> conflicts = new HashMap<>();
  private final List<P> all = new ArrayList<>();
  private final List<String> problems = new ArrayList<>();

  Providers(Iterable<P> loader, String noun, @Nullable String artifact) {
    this.noun = noun;
    this.artifact = artifact;
    claims(loader).forEach(this::settle);
    Collections.sort(problems);
  }

  /**
   * The engines.
   *
   * @return those that are installed
   */
  public static Providers<Engine> engines() {
    return Discovery.ENGINES.providers();
  }

  /**
   * The families of distributions.
   *
   * @return those that are installed
   */
  public static Providers<Family> families() {
    return Discovery.FAMILIES.providers();
  }

  /**
   * The sampling methods.
   *
   * @return those that are installed
   */
  public static Providers<SamplingMethod> methods() {
    return Discovery.METHODS.providers();
  }

  /**
   * The tests of fit.
   *
   * @return those that are installed
   */
  public static Providers<FitTest> tests() {
    return Discovery.TESTS.providers();
  }

  /**
   * The families of random vectors.
   *
   * @return those that are installed
   * @since 0.2.0
   */
  public static Providers<VectorFamily> vectors() {
    return Discovery.VECTORS.providers();
  }

  /**
   * The families of copulas.
   *
   * @return those that are installed
   * @since 0.2.0
   */
  public static Providers<CopulaFamily> copulas() {
    return Discovery.COPULAS.providers();
  }

  /**
   * Gathers providers of another kind under the same rules.
   *
   * @param <P> the plugin interface
   * @param providers a {@link ServiceLoader}, as a rule
   * @param noun what messages call one of them
   * @return the providers
   */
  public static <P extends Provider> Providers<P> of(Iterable<P> providers, String noun) {
    return new Providers<>(providers, noun, null);
  }

  private Map<String, List<P>> claims(Iterable<P> loader) {
    Map<String, List<P>> claims = new TreeMap<>();
    Iterator<P> providers = loader.iterator();
    while (problems.size() < MAX_FAULTS) {
      String who = "";
      try {
        if (!providers.hasNext()) {
          break;
        }
        P provider = providers.next();
        who = " " + provider.getClass().getName();
        Set<String> names = new LinkedHashSet<>(List.of(SpecParser.checkedName(provider.id())));
        provider.aliases().forEach(alias -> names.add(SpecParser.checkedName(alias)));
        names.forEach(name -> claims.computeIfAbsent(name, n -> new ArrayList<>()).add(provider));
      } catch (ServiceConfigurationError | LinkageError | RuntimeException fault) {
        String cause = fault.getCause() == null ? "" : " (" + fault.getCause() + ")";
        problems.add("broken " + noun + " provider" + who + ": " + fault + cause);
      }
    }
    return claims;
  }

  private void settle(String name, List<P> claimants) {
    List<P> own = claimants.stream().filter(BuiltIns::isBuiltIn).toList();
    if (own.size() == 1) {
      builtIn.put(BuiltIns.PREFIX + name, own.get(0));
      if (claimants.size() > 1 && !BuiltIns.isReserved(noun, name)) {
        shadowed.put(name, own.get(0));
        claimants.remove(own.get(0));
      }
    }
    if (claimants.size() > 1) {
      List<String> classes = claimants.stream().map(p -> p.getClass().getName()).sorted().toList();
      String conflict =
          "the " + noun + " id '" + name + "' is claimed by " + String.join(" and by ", classes);
      conflicts.put(name, conflict);
      problems.add(conflict);
      return;
    }
    P provider = claimants.get(0);
    byName.put(name, provider);
    if (name.equalsIgnoreCase(provider.id())) {
      all.add(provider);
    }
  }

  /**
   * Every working provider.
   *
   * @return the providers in the order of their ids
   */
  public List<P> all() {
    return Collections.unmodifiableList(all);
  }

  /**
   * The built-in providers that a plugin has taken a name from.
   *
   * @return each such id or alias, in order, with the provider that {@code sortes.NAME} finds
   * @since 0.2.0
   */
  public Map<String, P> shadowed() {
    return Collections.unmodifiableMap(shadowed);
  }

  /**
   * The working providers that are not part of Sortes.
   *
   * @return those of {@link #all()} that come from plugins
   * @since 0.2.0
   */
  public List<P> plugins() {
    return all.stream().filter(provider -> !BuiltIns.isBuiltIn(provider)).toList();
  }

  /**
   * The name under which a built-in provider is found, which has the prefix {@code sortes.} if a
   * plugin took its id. The provider prints this name in its specs.
   *
   * @param id its id
   * @return the id, with the prefix {@code sortes.} if a plugin has taken it
   * @since 0.2.0
   */
  public String builtInName(String id) {
    return shadowed.containsKey(id) ? BuiltIns.PREFIX + id : id;
  }

  /**
   * What went wrong while the providers were loaded.
   *
   * @return a sentence for each broken provider and each contested id
   */
  public List<String> problems() {
    return Collections.unmodifiableList(problems);
  }

  /**
   * Finds a provider by its id or an alias, in any case.
   *
   * @param id the name
   * @return the provider
   * @throws IllegalArgumentException if there is none, or more than one
   */
  public P get(String id) {
    String name = id.toLowerCase(Locale.ROOT);
    P provider = (name.startsWith(BuiltIns.PREFIX) ? builtIn : byName).get(name);
    if (provider == null) {
      throw new IllegalArgumentException(conflicts.getOrDefault(name, absence(name)));
    }
    return provider;
  }

  /** Whether any provider claims a name, which is in lower case. */
  boolean has(String name) {
    return byName.containsKey(name) || builtIn.containsKey(name) || conflicts.containsKey(name);
  }

  private String absence(String name) {
    Set<String> names = new HashSet<>(byName.keySet());
    if (noun.equals("distribution")) {
      // Commands take either kind of spec, so a slip may be for a vector's name.
      if (vectors().has(name)) {
        return Text.quoted(name) + " is a random vector, but a single distribution is needed here";
      }
      names.addAll(vectors().byName.keySet());
    }
    Optional<String> holder =
        noun.equals("method")
            ? Artifacts.ofMethod(name)
            : Optional.ofNullable(lacksBuiltIns() ? artifact : null);
    String message =
        holder
            .map(
                a ->
                    "the "
                        + noun
                        + " "
                        + Text.quoted(name)
                        + " is not installed; add org.sortes:"
                        + a)
            .orElse("unknown " + noun + " " + Text.quoted(name) + Text.didYouMean(name, names));
    return problems.isEmpty() ? message : message + " (" + String.join("; ", problems) + ")";
  }

  private boolean lacksBuiltIns() {
    return all.stream().noneMatch(BuiltIns::isBuiltIn);
  }

  /**
   * Finds the provider that a spec names, and checks the spec's parameter names against it.
   *
   * @param spec the spec
   * @return the provider
   * @throws IllegalArgumentException if the id or a parameter is unknown
   */
  public P resolve(Spec spec) {
    P provider = get(spec.id());
    List<String> valid = new ArrayList<>();
    for (Parameter parameter : provider.parameters()) {
      valid.add(parameter.name());
      parameter.alternative().ifPresent(valid::add);
      Optional<String> other = parameter.alternative().filter(spec::has);
      if (other.isPresent() && spec.has(parameter.name())) {
        throw new IllegalArgumentException(
            spec.id() + " takes " + parameter.name() + " or " + other.get() + ", not both");
      }
    }
    for (String name : spec.names()) {
      if (!valid.contains(name) && !provider.takesUnlistedName(name)) {
        throw new IllegalArgumentException(
            signature(provider)
                + " has no parameter "
                + Text.quoted(name)
                + asMatch(spec, valid).orElseGet(() -> Text.didYouMean(name, valid)));
      }
    }
    if (!provider.takesOperands() && (!spec.operands().isEmpty() || spec.pairCount() > 0)) {
      throw new IllegalArgumentException(
          signature(provider) + " takes no arguments without a name");
    }
    return provider;
  }

  /** The advice for a family that is given by its moments or percentiles, as match takes it. */
  private Optional<String> asMatch(Spec spec, List<String> valid) {
    P match = byName.get("match");
    if (!(match instanceof Family) || spec.id().equals("match")) {
      return Optional.empty();
    }
    Spec held = spec;
    StringBuilder conditions = new StringBuilder();
    for (String name : spec.names()) {
      if (!valid.contains(name)) {
        if (!match.takesUnlistedName(name) || !spec.isNumber(name)) {
          return Optional.empty();
        }
        held = held.without(name);
        conditions.append(", ").append(name).append('=').append(Text.of(spec.number(name)));
      }
    }
    return Optional.of("; for the member that has it, write match(" + held + conditions + ")");
  }

  private static String signature(Provider provider) {
    List<String> names = provider.parameters().stream().map(Parameter::toString).toList();
    return provider.id() + (names.isEmpty() ? "" : "(" + String.join(", ", names) + ")");
  }

  /** The provider with the options in {@code text}. A bare id costs one look-up and no parsing. */
  P configured(String text, BiFunction<P, Spec, P> configure) {
    P plain = byName.get(text);
    if (plain != null) {
      return plain;
    }
    Spec spec = Spec.parse(text);
    return configure.apply(resolve(spec), spec);
  }
}
