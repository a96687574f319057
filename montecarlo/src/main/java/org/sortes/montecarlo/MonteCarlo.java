package org.sortes.montecarlo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.api.Parallel;
import org.sortes.api.RandomVector;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Require;
import org.sortes.distributions.Formula;

/**
 * Runs a model many times, and gives the mean, quantiles and probabilities of its result, each with
 * a confidence interval.
 *
 * <pre>{@code
 * RandomVector costs = RandomVector.parse("multinormal(mean=[10, 20], covariance=[[4, 3], [3, 9]])");
 * Answer total = MonteCarlo.of(costs, x -> x[0] + x[1])
 *     .withQuantiles(0.95)
 *     .run(UniformSource.seeded(42), 100_000);
 * total.quantile(0.95).interval();
 * }</pre>
 *
 * <p>It is immutable and thread-safe. The model is called on several threads, so it must keep no
 * state. The answer has the same bits on any number of threads. Only quantiles need memory, about 2
 * MB each for 1e8 runs, and a request that the heap cannot hold is refused at once. The runs draw
 * from the source's streams and leave it where it is, so a second call repeats the first. A source
 * without streams is itself drawn from.
 *
 * <p>A result that is NaN or infinite is an {@link IllegalArgumentException} that names the run and
 * its inputs.
 *
 * @since 0.2.0
 */
public final class MonteCarlo {
  private static final long MAX_RUNS = 1_000_000_000_000L;
  private static final int MAX_ASKED = 100;
  private static final int MAX_CONTROLS = 32;

  /** More sets give a surer interval, and fewer a smaller error. */
  private static final int SETS = 8;

  /** A model that has only given one result is run this often before it is believed. */
  private static final long CONSTANT_RUNS = 1 << 20;

  private final Model model;
  private final Question question;
  private final @Nullable Design design;
  private final int sets;
  private final Parallel parallel;
  private final DoubleConsumer progress;

  private MonteCarlo(
      Model model,
      Question question,
      @Nullable Design design,
      int sets,
      Parallel parallel,
      DoubleConsumer progress) {
    this.model = model;
    this.question = question;
    this.design = design;
    this.sets = sets;
    this.parallel = parallel;
    this.progress = progress;
  }

  private static MonteCarlo start(RandomVector inputs, Model.Output result) {
    return new MonteCarlo(
        new Model(inputs, result, List.of()),
        new Question(0.95, List.of(), List.of()),
        null,
        0,
        Parallel.common(),
        share -> {});
  }

  /**
   * A model with one input.
   *
   * @param input its distribution
   * @param model the result as a function of it
   * @return the model, ready to run
   */
  public static MonteCarlo of(Distribution input, DoubleUnaryOperator model) {
    return start(
        new SingleVariable(input),
        (rows, results, count) -> {
          for (int i = 0; i < count; i++) {
            results[i] = model.applyAsDouble(rows[i]);
          }
        });
  }

  /**
   * A model with several inputs, which may be a path.
   *
   * @param inputs their joint distribution
   * @param model the result as a function of them; it must not keep the array
   * @return the model, ready to run
   */
  public static MonteCarlo of(RandomVector inputs, ToDoubleFunction<double[]> model) {
    return start(inputs, Model.Output.of(model, inputs.dimension()));
  }

  /**
   * A formula of one input.
   *
   * @param input the distribution of {@code x}
   * @param formula such as {@code max(x - 100, 0)}; see {@link Formula}
   * @return the model, ready to run
   */
  public static MonteCarlo of(Distribution input, String formula) {
    return of(new SingleVariable(input), formula);
  }

  /**
   * A formula of several inputs.
   *
   * @param inputs their joint distribution, whose names are the formula's variables
   * @param formula such as {@code 85*labour + parts}; see {@link Formula}
   * @return the model, ready to run
   */
  public static MonteCarlo of(RandomVector inputs, String formula) {
    return start(inputs, Formula.parse(formula, inputs.names())::evaluate);
  }

  /**
   * A simulation that draws whatever it needs, such as a day of a queue. It cannot have a design.
   *
   * @param simulation makes one run from a source, and returns its result
   * @return the model, ready to run
   */
  public static MonteCarlo of(ToDoubleFunction<UniformSource> simulation) {
    return start(
        new Model.Simulation(simulation),
        (rows, results, count) -> System.arraycopy(rows, 0, results, 0, count));
  }

  private MonteCarlo asking(double confidence, List<Double> quantiles, List<Double> thresholds) {
    return new MonteCarlo(
        model, new Question(confidence, quantiles, thresholds), design, sets, parallel, progress);
  }

  private static List<Double> distinct(String name, double[] values) {
    Require.whole("the number of " + name, values.length, 0, MAX_ASKED);
    return Arrays.stream(values).map(value -> value + 0.0).distinct().boxed().toList();
  }

  /**
   * Asks for quantiles of the result, in place of any asked for before.
   *
   * @param probabilities at most 100, each in (0, 1)
   * @return a new object
   */
  public MonteCarlo withQuantiles(double... probabilities) {
    for (double p : probabilities) {
      if (!(p > 0 && p < 1)) {
        throw Require.outside("the probability of a quantile", p, "in (0, 1)");
      }
    }
    return asking(
        question.confidence(), distinct("quantiles", probabilities), question.thresholds());
  }

  /**
   * Asks for the probabilities that the result is above some values, in place of any asked for
   * before.
   *
   * @param thresholds at most 100 finite values
   * @return a new object
   */
  public MonteCarlo withThresholds(double... thresholds) {
    for (double threshold : thresholds) {
      Require.finite("a threshold", threshold);
    }
    return asking(question.confidence(), question.quantiles(), distinct("thresholds", thresholds));
  }

  /**
   * Sets the confidence of the intervals.
   *
   * @param confidence in [0.01, 1 &minus; 1e-9]; 0.95 unless set
   * @return a new object
   */
  public MonteCarlo withConfidence(double confidence) {
    return asking(
        ErrorBar.checkedConfidence(confidence), question.quantiles(), question.thresholds());
  }

  /**
   * Takes the inputs from a design. The runs are shared among 8 independent point sets, whose
   * differences give the intervals.
   *
   * @param design a random design, such as {@link Design#sobol()}
   * @return a new object
   */
  public MonteCarlo withDesign(Design design) {
    return withDesign(design, SETS);
  }

  /**
   * Takes the inputs from a given number of point sets of a design.
   *
   * @param design a random design
   * @param sets from 2 to 64; more give a surer interval, and fewer a smaller error
   * @return a new object
   */
  public MonteCarlo withDesign(Design design, int sets) {
    Require.whole("the number of point sets", sets, 2, 64);
    return new MonteCarlo(
        model, question, Objects.requireNonNull(design, "design"), sets, parallel, progress);
  }

  /**
   * Adds a control variate: a function of the same inputs whose mean is known. The closer the
   * result follows the controls, the smaller the error of its mean. Quantiles and probabilities are
   * not affected.
   *
   * @param control a function of the inputs; a model with one input gives an array of one
   * @param mean its exact mean
   * @return a new object, which may have up to 32 controls
   */
  public MonteCarlo withControl(ToDoubleFunction<double[]> control, double mean) {
    if (model.inputs() instanceof Model.Simulation) {
      throw new IllegalArgumentException(
          "a control needs the model's inputs; let the simulation be a RandomVector of its result and its controls");
    }
    Require.finite("the mean of a control", mean);
    Require.whole("the number of controls", model.controls().size() + 1L, 1, MAX_CONTROLS);
    List<Model.Output> controls = new ArrayList<>(model.controls());
    controls.add(
        Model.Output.of(row -> control.applyAsDouble(row) - mean, model.inputs().dimension()));
    return new MonteCarlo(
        new Model(model.inputs(), model.result(), controls),
        question,
        design,
        sets,
        parallel,
        progress);
  }

  /**
   * Chooses the threads. The answer is the same for any.
   *
   * @param parallel {@link Parallel#common()} unless set
   * @return a new object
   */
  public MonteCarlo withParallel(Parallel parallel) {
    return new MonteCarlo(
        model, question, design, sets, Objects.requireNonNull(parallel, "parallel"), progress);
  }

  /**
   * Reports progress, on the calling thread.
   *
   * @param progress gets the share of the work that is done; under a precision it is a forecast,
   *     and can fall
   * @return a new object
   */
  public MonteCarlo withProgress(DoubleConsumer progress) {
    return new MonteCarlo(
        model, question, design, sets, parallel, Objects.requireNonNull(progress, "progress"));
  }

  /**
   * Makes a given number of runs.
   *
   * @param source the randomness
   * @param runs up to 1e12; under Sobol points, best a power of two
   * @return the answer
   */
  public Answer run(UniformSource source, long runs) {
    return extend(experiment(source, runs), 0, runs, runs).answer(designWarnings(runs), true);
  }

  /**
   * Runs until the mean and every quantile that was asked for are as precise as wanted. It looks
   * first after 1,024 runs, and then after every tenth more, or at each doubling under a design,
   * where it must succeed twice in a row. It does not stop while a few runs decide the mean.
   *
   * @param source the randomness
   * @param precision the greatest error allowed
   * @param cap the most runs to make, up to 1e12
   * @return the answer, with a warning if the cap came first
   */
  public Answer runUntil(UniformSource source, Precision precision, long cap) {
    Experiment experiment = experiment(source, cap);
    long last = experiment.lastStage(cap);
    long done = 0;
    long forecast = last;
    // The error from a few point sets is itself uncertain, and a first success is often luck.
    int successesNeeded = design == null ? 1 : 2;
    int successes = 0;
    while (true) {
      long runs = Math.min(last, experiment.nextStage(done));
      Evidence evidence = extend(experiment, done, runs, Math.max(runs, forecast));
      double excess = evidence.excess(precision);
      boolean settled =
          !evidence.isTooSkewed() && (!evidence.isConstant() || runs >= CONSTANT_RUNS);
      successes = excess <= 1 && settled ? successes + 1 : 0;
      if (successes == successesNeeded || runs == last) {
        List<String> warnings = new ArrayList<>(designWarnings(runs));
        if (!(excess <= 1)) {
          warnings.add(
              "a precision of "
                  + precision
                  + " was not reached within the cap of "
                  + cap
                  + " runs");
        }
        return evidence.answer(warnings, excess <= 1);
      }
      done = runs;
      forecast = (long) Math.min((double) last, (double) runs * excess * excess);
    }
  }

  private Experiment experiment(UniformSource source, long runs) {
    Require.whole(
        "the number of runs", runs, Math.max(sets, 2 + model.controls().size()), MAX_RUNS);
    return design == null
        ? new IndependentRuns(model, question, source, parallel)
        : new DesignedRuns(model, question, design, sets, runs, source, parallel);
  }

  private Evidence extend(Experiment experiment, long done, long runs, long forecast) {
    question.requireMemory(runs, sets);
    long[] made = {done};
    return experiment.extendTo(
        runs,
        size -> {
          made[0] += size;
          progress.accept(Math.min(1, (double) made[0] / (double) forecast));
        });
  }

  private List<String> designWarnings(long runs) {
    if (design == null) {
      return List.of();
    }
    long largest = (runs + sets - 1) / sets;
    List<String> warnings =
        design.warnings(largest).isEmpty()
            ? design.warnings(runs / sets)
            : design.warnings(largest);
    return warnings.stream()
        .map(warning -> "the runs are shared among " + sets + " point sets, and " + warning)
        .toList();
  }
}
