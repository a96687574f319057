package org.sortes.api;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Finds the providers of one service, once for each context class loader. */
final class Discovery<P extends Provider> {
  static final Discovery<Engine> ENGINES =
      new Discovery<>(Engine.class, "engine", "sortes-rng-lcg");
  static final Discovery<Family> FAMILIES =
      new Discovery<>(Family.class, "distribution", "sortes-distributions");
  static final Discovery<SamplingMethod> METHODS =
      new Discovery<>(SamplingMethod.class, "method", null);
  static final Discovery<FitTest> TESTS = new Discovery<>(FitTest.class, "test", "sortes-gof");
  static final Discovery<VectorFamily> VECTORS =
      new Discovery<>(VectorFamily.class, "random vector", "sortes-multivariate");
  static final Discovery<CopulaFamily> COPULAS =
      new Discovery<>(CopulaFamily.class, "copula", "sortes-multivariate");

  private record Found<P extends Provider>(@Nullable ClassLoader context, Providers<P> providers) {}

  private final Class<P> service;
  private final String noun;
  private final @Nullable String artifact;

  // Providers refer to their loader, so only soft references let a discarded loader go.
  private final Map<@Nullable ClassLoader, SoftReference<Found<P>>> byLoader = new WeakHashMap<>();
  private volatile SoftReference<@Nullable Found<P>> latest = new SoftReference<>(null);

  private Discovery(Class<P> service, String noun, @Nullable String artifact) {
    this.service = service;
    this.noun = noun;
    this.artifact = artifact;
  }

  Providers<P> providers() {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    Found<P> found = latest.get();
    return (found != null && found.context() == context ? found : find(context)).providers();
  }

  private Found<P> find(@Nullable ClassLoader context) {
    SoftReference<Found<P>> known;
    synchronized (byLoader) {
      known = byLoader.get(context);
    }
    Found<P> found = known == null ? null : known.get();
    if (found == null) {
      // No lock is held here: a provider's initialiser may itself look a provider up.
      ServiceLoader<P> loader = ServiceLoader.load(service, loaderFor(context));
      found = new Found<>(context, new Providers<>(loader, noun, artifact));
      synchronized (byLoader) {
        byLoader.put(context, new SoftReference<>(found));
      }
    }
    latest = new SoftReference<>(found);
    return found;
  }

  /**
   * The context loader, unless it cannot see this library, as on a pool's thread in a container.
   */
  private @Nullable ClassLoader loaderFor(@Nullable ClassLoader context) {
    try {
      if (context != null && Class.forName(service.getName(), false, context) == service) {
        return context;
      }
      return service.getClassLoader();
    } catch (ClassNotFoundException invisible) {
      return service.getClassLoader();
    }
  }
}
