package org.sortes.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The scheduling. The values of runs are tested beside the engines. */
class ParallelTest {
  /** Gives its path, written in base 10,000. */
  private record Path(long nextLong) implements UniformSource {
    @Override
    public boolean hasStreams() {
      return true;
    }

    @Override
    public UniformSource stream(long index) {
      return new Path(10_000 * nextLong + index);
    }
  }

  private static final UniformSource ROOT = new Path(0);

  private static List<Long> upTo(int count) {
    return LongStream.range(0, count).boxed().toList();
  }

  private static void await(CountDownLatch latch) {
    try {
      latch.await();
    } catch (InterruptedException interrupt) {
      throw new IllegalStateException(interrupt);
    }
  }

  @Test
  void resultsAreInOrderOnAnyExecutor() {
    Executor rejecting =
        job -> {
          throw new RejectedExecutionException();
        };
    for (Parallel parallel :
        List.of(
            Parallel.common(),
            Parallel.withThreads(1),
            Parallel.withThreads(7),
            Parallel.on(Runnable::run, 3),
            Parallel.on(job -> {}, 3),
            Parallel.on(rejecting, 3))) {
      for (int count : new int[] {0, 1, 2, 9_999}) {
        assertEquals(upTo(count), parallel.replicate(ROOT, count, UniformSource::nextLong));
      }
    }
  }

  @Test
  void aSourceWithoutStreamsRunsInSequence() {
    UniformSource counter = new AtomicLong()::getAndIncrement;
    assertEquals(upTo(5000), Parallel.withThreads(4).replicate(counter, 5000, s -> s.nextLong()));
  }

  @Test
  void nestedRunsEndOnAPoolOfOneThread() {
    ExecutorService pool = Executors.newSingleThreadExecutor();
    Parallel parallel = Parallel.on(pool, 4);
    List<Long> last =
        parallel.replicate(ROOT, 20, s -> parallel.replicate(s, 30, t -> t.nextLong()).get(29));
    pool.shutdown();
    assertEquals(upTo(20).stream().map(r -> 10_000 * r + 29).toList(), last);
  }

  @Test
  void workersBorrowTheCallersClassLoader() throws Exception {
    ExecutorService pool = Executors.newSingleThreadExecutor();
    ClassLoader own = pool.submit(() -> Thread.currentThread().getContextClassLoader()).get();
    ClassLoader plugins = new ClassLoader() {};
    for (Parallel parallel : List.of(Parallel.on(pool, 2), Parallel.common())) {
      CountDownLatch both = new CountDownLatch(2);
      Thread.currentThread().setContextClassLoader(plugins);
      try {
        assertEquals(
            List.of(plugins, plugins),
            parallel.replicate(
                ROOT,
                2,
                s -> {
                  both.countDown();
                  await(both);
                  return Thread.currentThread().getContextClassLoader();
                }));
      } finally {
        Thread.currentThread().setContextClassLoader(own);
      }
    }
    assertSame(own, pool.submit(() -> Thread.currentThread().getContextClassLoader()).get());
    pool.shutdown();
  }

  @Test
  void theEarliestFailureWinsThoughItComesLast() {
    CountDownLatch laterFailed = new CountDownLatch(1);
    RuntimeException earliest = new ArithmeticException();
    AtomicInteger begun = new AtomicInteger();
    Runnable run =
        () ->
            Parallel.withThreads(2)
                .replicate(
                    ROOT,
                    100,
                    s -> {
                      begun.incrementAndGet();
                      if (s.nextLong() == 0) {
                        await(laterFailed);
                        throw earliest;
                      }
                      laterFailed.countDown();
                      throw new AssertionError("later");
                    });
    assertSame(earliest, assertThrows(ArithmeticException.class, run::run));
    assertEquals(2, begun.get());
  }

  @Test
  void anInterruptStopsBlockedWorkersAndStaysWithTheCaller() throws Exception {
    ExecutorService pool = Executors.newSingleThreadExecutor();
    Thread caller = Thread.currentThread();
    CountDownLatch working = new CountDownLatch(1);
    AtomicInteger released = new AtomicInteger();
    Runnable run =
        () ->
            Parallel.on(pool, 2)
                .replicate(
                    ROOT,
                    100,
                    s -> {
                      if (s.nextLong() == 0) {
                        await(working);
                        caller.interrupt();
                        return 0;
                      }
                      try {
                        working.countDown();
                        await(new CountDownLatch(1));
                        return 1;
                      } finally {
                        released.incrementAndGet();
                      }
                    });
    assertThrows(CancellationException.class, run::run);
    assertTrue(Thread.interrupted());
    assertEquals(1, released.get());
    assertFalse(pool.submit(Thread::interrupted).get());
    pool.shutdown();
  }

  @Test
  void badCountsAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> Parallel.withThreads(0));
    assertThrows(IllegalArgumentException.class, () -> Parallel.on(Runnable::run, 5000));
    assertThrows(
        IllegalArgumentException.class, () -> Parallel.common().replicate(ROOT, -1, s -> 0));
  }
}
