package org.sortes.benchmarks;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The one JMH benchmark. Its iterations do the works of some rows in turn. */
@State(Scope.Thread)
public class Timed {
  /** The name of a {@link Section}. */
  @Param("MAIN")
  public String section = "";

  /** The places of the rows in it, with spaces between. */
  @Param("0")
  public String rows = "";

  private final Queue<Runnable> turns = new ArrayDeque<>();
  private Runnable running = () -> {};

  /** Prepares all the works. */
  @Setup
  public void setUp() {
    Section chosen = Section.valueOf(section);
    for (String place : rows.split(" ", -1)) {
      int row = Integer.parseInt(place);
      List<Row.Entry> entries = chosen.rows().get(row).entries();
      for (int i = 0; i < entries.size(); i++) {
        turns.add(
            chosen.pace.rowsAFork() > 1
                ? entries.get(i).work().setUp().get()
                : Isolation.isolate(chosen, row, i, entries.get(i).role() == Row.Role.RELEASED));
      }
    }
  }

  /** Gives the next iteration to the next work. */
  @Setup(Level.Iteration)
  public void takeTurns() {
    running = turns.remove();
    turns.add(running);
  }

  /** Does the work once. */
  @Benchmark
  public void run() {
    running.run();
  }
}
