package org.sortes.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sortes.benchmarks.Row.Role;

/**
 * How long one work took.
 *
 * @param nanos the nanoseconds a value in each round
 */
record Timing(Run run, Section section, String job, Role role, String name, List<Double> nanos) {
  /** A JDK's feature version, and whether the Vector API was on. */
  record Run(int jdk, boolean vector) {
    @Override
    public String toString() {
      return jdk + (vector ? ", vector" : "");
    }
  }

  /** The median of the ratios of two works' times in each round, and its standard error. */
  record Ratio(double median, double error) {}

  static Timing parse(String line) {
    String[] fields = line.split("\t", -1);
    return new Timing(
        new Run(Integer.parseInt(fields[0]), Boolean.parseBoolean(fields[1])),
        Section.valueOf(fields[2]),
        fields[3],
        Role.valueOf(fields[4]),
        fields[5],
        Arrays.stream(fields, 6, fields.length).map(Double::valueOf).toList());
  }

  /** The form that {@link #parse} reads. */
  String toLine() {
    return String.join("\t", "" + run.jdk, "" + run.vector, section.name(), job, role.name(), name)
        + nanos.stream().map(time -> "\t" + time).collect(Collectors.joining());
  }

  boolean sharesRowWith(Timing other) {
    return run.equals(other.run) && section == other.section && job.equals(other.job);
  }

  double median() {
    return median(nanos.stream().mapToDouble(time -> time).toArray());
  }

  static double median(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  /** This work's time over another's. */
  Ratio over(Timing other) {
    double[] ratios =
        IntStream.range(0, nanos.size())
            .mapToDouble(i -> nanos.get(i) / other.nanos.get(i))
            .toArray();
    double mean = Arrays.stream(ratios).average().orElseThrow();
    double squares = Arrays.stream(ratios).map(ratio -> (ratio - mean) * (ratio - mean)).sum();
    return new Ratio(median(ratios), Math.sqrt(squares / (ratios.length - 1) / ratios.length));
  }
}
