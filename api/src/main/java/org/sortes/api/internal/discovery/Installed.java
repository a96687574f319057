package org.sortes.api.internal.discovery;

import java.lang.ref.SoftReference;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Provider;
import org.sortes.api.Providers;
import org.sortes.api.Spec;

/**
 * Finds one kind of another module's providers by the rule that the API's own discovery follows.
 */
public final class Installed<P extends Provider> {
  private record Found<P extends Provider>(@Nullable ClassLoader context, Providers<P> providers) {}

  private final Class<P> service;
  private final String noun;

  /** Providers refer to their loader, so only a soft reference lets a discarded loader go. */
  private volatile SoftReference<@Nullable Found<P>> latest = new SoftReference<>(null);

  /** The {@code noun} names such a provider in messages. */
  public Installed(Class<P> service, String noun) {
    // A module may load only the services that it declares, and this one is not known here.
    Installed.class.getModule().addUses(service);
    this.service = service;
    this.noun = noun;
  }

  /** Those that the context class loader sees, or the library's loader if that cannot see it. */
  @SuppressWarnings("ReferenceEquality")
  public Providers<P> providers() {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    Found<P> found = latest.get();
    if (found == null || found.context != context) {
      ClassLoader loader = isSeenBy(context) ? context : service.getClassLoader();
      found = new Found<>(context, Providers.of(ServiceLoader.load(service, loader), noun));
      latest = new SoftReference<>(found);
    }
    return found.providers;
  }

  private boolean isSeenBy(@Nullable ClassLoader loader) {
    try {
      return loader != null && Class.forName(service.getName(), false, loader) == service;
    } catch (ClassNotFoundException invisible) {
      return false;
    }
  }

  /** A built-in's spec, under the name that finds it even if a plugin has taken its id. */
  public Spec builtIn(Spec spec) {
    String name = providers().builtInName(spec.id());
    return name.equals(spec.id())
        ? spec
        : Spec.parse(name + spec.toString().substring(spec.id().length()));
  }
}
