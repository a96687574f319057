package org.sortes.api;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Computes tasks 0, 1, 2, ... on several threads and hands their results to the caller in order.
 *
 * <p>The caller works too, and waits only for a task that another thread has begun. Workers never
 * wait: they leave when they are a window ahead, and are called again. So a run ends even if the
 * executor never starts a worker, and nested runs cannot deadlock.
 *
 * <p>Tasks begin in order and a failure stops only the later ones, so the caller sees the results
 * and the exception that one thread would have given.
 */
final class OrderedRun<R extends @Nullable Object> {
  private record Done<R extends @Nullable Object>(R value) {}

  /** A thread other than the caller's. Its fields are guarded by the lock. */
  private static final class Worker {
    final Thread thread = Thread.currentThread();
    long index;
    boolean cancelled;
  }

  private final Thread caller = Thread.currentThread();
  private final @Nullable ClassLoader loader = caller.getContextClassLoader();
  private final Executor executor;
  private final int maxWorkers;
  private final int window;
  private final LongFunction<R> task;

  /** Cleared at the end, so that a job still in the executor's queue keeps no arrays alive. */
  private final AtomicReference<@Nullable OrderedRun<R>> live = new AtomicReference<>();

  private final Object lock = new Object();
  private final Map<Long, Done<R>> done = new HashMap<>();
  private final List<Worker> workers = new ArrayList<>();

  /** Workers that have been submitted and have not left. */
  private int called;

  private long begun;
  private long visited;

  /** The number of tasks, or the index of the first that failed. */
  private long end;

  private @Nullable Throwable failure;

  /** A run of {@code count} tasks, of which at most {@code window} are begun but not visited. */
  OrderedRun(Executor executor, int threads, int window, long count, LongFunction<R> task) {
    this.executor = executor;
    this.maxWorkers = threads - 1;
    this.window = window;
    this.end = count;
    this.task = task;
  }

  /** Throws if this thread has been interrupted, and leaves its status set. */
  static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the run was interrupted");
    }
  }

  /** Runs to the end. Task 0 and the visitor run on this thread. No task outlives the call. */
  void visit(Consumer<? super R> visitor) {
    live.set(this);
    try {
      while (step(visitor)) {
        stopIfInterrupted();
      }
    } finally {
      dismissWorkers();
      live.set(null);
    }
    if (failure instanceof RuntimeException unchecked) {
      throw unchecked;
    } else if (failure instanceof Error error) {
      throw error;
    } else if (failure != null) {
      throw new CompletionException(failure);
    }
  }

  /** Visits the next result or computes a task; false if neither is left to do. */
  private boolean step(Consumer<? super R> visitor) {
    Done<R> ready;
    long index = -1;
    synchronized (lock) {
      while (visited < end && !done.containsKey(visited) && available() <= 0) {
        try {
          lock.wait();
        } catch (InterruptedException interrupt) {
          caller.interrupt();
          return true;
        }
      }
      if (visited >= end) {
        return false;
      }
      ready = done.remove(visited);
      if (ready == null) {
        index = begun++;
      } else {
        visited++;
      }
    }
    callWorkers();
    if (ready == null) {
      compute(index);
    } else {
      visitor.accept(ready.value());
    }
    return true;
  }

  /** How many more tasks may begin now. */
  private long available() {
    return Math.min(end - begun, window - (begun - visited));
  }

  private void callWorkers() {
    long wanted;
    synchronized (lock) {
      wanted = Math.max(0, Math.min(maxWorkers - called, available()));
      called += (int) wanted;
    }
    AtomicReference<@Nullable OrderedRun<R>> handle = live;
    for (; wanted > 0; wanted--) {
      try {
        executor.execute(() -> join(handle.get()));
      } catch (RejectedExecutionException busy) {
        synchronized (lock) {
          called -= (int) wanted;
        }
        return;
      }
    }
  }

  private static void join(@Nullable OrderedRun<?> run) {
    if (run != null) {
      run.work();
    }
  }

  private void work() {
    Worker worker = new Worker();
    // An executor may run a job on the submitting thread, or on one that is being shut down.
    boolean fit = !worker.thread.equals(caller) && !worker.thread.isInterrupted();
    ClassLoader own = worker.thread.getContextClassLoader();
    try {
      if (fit) {
        synchronized (lock) {
          worker.index = -1;
          workers.add(worker);
        }
        lendLoader(worker.thread, loader);
        while (claim(worker)) {
          compute(worker.index);
        }
      }
    } finally {
      synchronized (lock) {
        workers.remove(worker);
        called--;
        if (worker.cancelled) {
          Thread.interrupted(); // The interrupt was ours, and must not reach the pool's next job.
        }
        lock.notifyAll();
      }
      lendLoader(worker.thread, own);
    }
  }

  private static void lendLoader(Thread thread, @Nullable ClassLoader loader) {
    if (thread.getContextClassLoader() != loader) {
      thread.setContextClassLoader(loader);
    }
  }

  private boolean claim(Worker worker) {
    synchronized (lock) {
      if (available() <= 0) {
        return false;
      }
      worker.index = begun++;
      return true;
    }
  }

  private void compute(long index) {
    try {
      stopIfInterrupted();
      Done<R> result = new Done<>(task.apply(index));
      synchronized (lock) {
        done.put(index, result);
        lock.notifyAll();
      }
    } catch (Throwable thrown) {
      synchronized (lock) {
        if (index < end) {
          failure = thrown;
          cancelFrom(index);
          lock.notifyAll();
        }
      }
    }
  }

  private void cancelFrom(long index) {
    end = index;
    for (Worker worker : workers) {
      if (worker.index >= index && !worker.thread.equals(Thread.currentThread())) {
        worker.cancelled = true;
        worker.thread.interrupt();
      }
    }
  }

  private void dismissWorkers() {
    boolean interrupted = false;
    synchronized (lock) {
      cancelFrom(Math.min(end, visited));
      while (!workers.isEmpty()) {
        try {
          lock.wait();
        } catch (InterruptedException interrupt) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      caller.interrupt();
    }
  }
}
