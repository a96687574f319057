package org.sortes.processes.internal;

import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Provider;
import org.sortes.api.Providers;

/** Finds this module's providers by the rule that the API's own discovery follows. */
public final class Installed {
  private Installed() {}

  /** Those that the context class loader sees, or the library's loader if that cannot see it. */
  public static <P extends Provider> Providers<P> providers(Class<P> service, String noun) {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    ClassLoader loader = sees(context, service) ? context : service.getClassLoader();
    return Providers.of(ServiceLoader.load(service, loader), noun);
  }

  private static boolean sees(@Nullable ClassLoader loader, Class<?> service) {
    try {
      return loader != null && Class.forName(service.getName(), false, loader) == service;
    } catch (ClassNotFoundException invisible) {
      return false;
    }
  }
}
