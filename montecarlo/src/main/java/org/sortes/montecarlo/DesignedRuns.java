package org.sortes.montecarlo;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.sortes.api.Parallel;
import org.sortes.api.UniformSource;

/**
 * Randomised quasi-Monte Carlo: the runs are shared among independent point sets of a design. A
 * sequence goes on where the last stage ended. Any other design starts afresh at each stage.
 */
final class DesignedRuns implements Experiment {
  private static final int LEAST_POINTS = 128;
  private static final int BLOCK = 1 << 12;

  private final Model model;
  private final Question question;
  private final Design design;
  private final int sets;
  private final long cap;
  private final UniformSource source;
  private final Parallel parallel;
  private List<PointSet> points = List.of();
  private Evidence evidence;

  DesignedRuns(
      Model model,
      Question question,
      Design design,
      int sets,
      long cap,
      UniformSource source,
      Parallel parallel) {
    if (!design.isRandom()) {
      throw new IllegalArgumentException(
          "the points of " + design + " are not random, so they give no error bar");
    }
    this.model = model;
    this.question = question;
    this.design = design;
    this.sets = sets;
    this.cap = cap;
    this.source = source.hasStreams() ? source.stream(0) : source;
    this.parallel = parallel;
    evidence = new Evidence(question, 0, 0);
  }

  /** The number of points of a set among so many runs. */
  private long share(long runs, int set) {
    return runs / sets + (set < runs % sets ? 1 : 0);
  }

  @Override
  public Evidence extendTo(long runs, IntConsumer made) {
    if (points.isEmpty() || !design.isSequence()) {
      long planned = design.isSequence() ? cap : runs;
      points =
          IntStream.range(0, sets)
              .mapToObj(set -> design.values(model.inputs(), share(planned, set), source))
              .toList();
      evidence = new Evidence(question, model.controls().size(), sets);
    }
    long before = evidence.count();
    long rounds = (share(runs, 0) - before / sets + BLOCK - 1) / BLOCK;
    parallel.forEachInOrder(
        rounds * sets,
        i -> run((int) (i % sets), before / sets + i / sets * BLOCK, runs),
        block ->
            block.ifPresent(
                found -> {
                  evidence.add(found.getKey(), found.getValue());
                  made.accept(found.getValue().results.length);
                }));
    return evidence;
  }

  /**
   * The block of a set that starts at a point, unless the set has ended. Runs are numbered block by
   * block.
   */
  private Optional<Map.Entry<Integer, Model.Block>> run(int set, long first, long runs) {
    long before = first * sets;
    for (int earlier = 0; earlier < set; earlier++) {
      before += Math.min(BLOCK, share(runs, earlier) - first);
    }
    int size = (int) Math.min(BLOCK, share(runs, set) - first);
    Model.Rows inputs = (done, rows, count) -> points.get(set).fill(first + done, rows, count);
    return size == 0
        ? Optional.empty()
        : Optional.of(Map.entry(set, model.run(inputs, before, size)));
  }

  @Override
  public long nextStage(long runs) {
    return Math.max((long) LEAST_POINTS * sets, 2 * runs);
  }

  /** The stages of a design that starts afresh add up to twice the last. */
  @Override
  public long lastStage(long most) {
    long last = design.isSequence() || most < 2 * nextStage(0) ? most : most / 2;
    return Long.highestOneBit(last / sets) * sets;
  }
}
