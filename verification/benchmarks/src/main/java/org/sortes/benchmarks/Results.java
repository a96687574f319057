package org.sortes.benchmarks;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.sortes.benchmarks.Row.Role;
import org.sortes.benchmarks.Timing.Ratio;
import org.sortes.benchmarks.Timing.Run;

/** The times of one section. */
record Results(Section section, List<Timing> timings) {
  static Results of(Section section, List<Timing> all) {
    return new Results(section, all.stream().filter(t -> t.section() == section).toList());
  }

  /** The runs that were made, oldest JDK first. */
  List<Run> runs() {
    return timings.stream()
        .map(Timing::run)
        .distinct()
        .sorted(Comparator.comparingInt(Run::jdk).thenComparing(Run::vector))
        .toList();
  }

  /** The jobs that were timed, in the order of their rows. */
  List<String> jobs() {
    return section.rows().stream()
        .map(Row::job)
        .filter(job -> timings.stream().anyMatch(t -> t.job().equals(job)))
        .toList();
  }

  /** The fastest work that has a role. */
  Optional<Timing> find(Run run, String job, Role role) {
    return timings.stream()
        .filter(t -> t.run().equals(run) && t.job().equals(job) && t.role() == role)
        .min(Comparator.comparingDouble(Timing::median));
  }

  /** The same, in the first run that has one. */
  Optional<Timing> first(String job, Role role) {
    return runs().stream().flatMap(run -> find(run, job, role).stream()).findFirst();
  }

  /** The time of one role over that of another. */
  Optional<Ratio> ratio(Run run, String job, Role over, Role under) {
    return find(run, job, over).flatMap(top -> find(run, job, under).map(top::over));
  }

  /** That ratio for each job that has it. */
  DoubleStream ratios(Run run, Role over, Role under) {
    return jobs().stream()
        .flatMap(job -> ratio(run, job, over, under).stream())
        .mapToDouble(Ratio::median);
  }

  static double geometricMean(DoubleStream ratios) {
    return Math.exp(ratios.map(Math::log).average().orElse(Double.NaN));
  }
}
