package org.sortes.benchmarks;

import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The one JMH benchmark. {@link Speed} forks it for each work. */
@State(Scope.Thread)
public class Timed {
  /** The {@link Row#key} of the work. */
  @Param("")
  public String key = "";

  private Runnable run = () -> {};

  /** Finds the work and prepares it. */
  @Setup
  public void setUp() {
    run =
        Rows.all().stream()
            .flatMap(
                row ->
                    Stream.concat(Stream.of(row.ours()), row.peers().stream())
                        .filter(work -> row.key(work).equals(key)))
            .findFirst()
            .orElseThrow()
            .setUp()
            .get();
  }

  /** Does the work once. */
  @Benchmark
  public void run() {
    run.run();
  }
}
