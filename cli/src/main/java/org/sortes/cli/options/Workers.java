package org.sortes.cli.options;

import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A pool of threads that see the plugins, which those of the JDK's common pool do not. */
public final class Workers implements Executor, AutoCloseable {
  private final ExecutorService pool;

  Workers(int count) {
    ClassLoader plugins = Thread.currentThread().getContextClassLoader();
    pool =
        Executors.newFixedThreadPool(
            count,
            task -> {
              Thread thread = new Thread(task, "sortes-worker");
              thread.setContextClassLoader(plugins);
              thread.setDaemon(true);
              return thread;
            });
  }

  @Override
  public void execute(Runnable task) {
    pool.execute(task);
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
