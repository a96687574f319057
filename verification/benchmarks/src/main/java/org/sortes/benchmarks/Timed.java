package org.sortes.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The one JMH benchmark. Its iterations do our work and a peer's in turn, ours first. */
@State(Scope.Thread)
public class Timed {
  /** The row's place in {@link Rows#all}. */
  @Param("0")
  public int row;

  /** The peer's place in that row. */
  @Param("0")
  public int peer;

  private Runnable running = () -> {};
  private Runnable resting = () -> {};

  /** Prepares both works. */
  @Setup
  public void setUp() {
    Row chosen = Rows.all().get(row);
    resting = chosen.ours().setUp().get();
    running = chosen.peers().get(peer).setUp().get();
  }

  /** Gives the next iteration to the other work. */
  @Setup(Level.Iteration)
  public void swap() {
    Runnable next = resting;
    resting = running;
    running = next;
  }

  /** Does the work once. */
  @Benchmark
  public void run() {
    running.run();
  }
}
