package org.sortes.cli.options;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sortes.cli.io.Console;
import org.sortes.data.Data;
import org.sortes.data.DataFile;
import picocli.CommandLine.Option;

/** The options that say which values of a file are censored or counted. */
public final class ObservationOptions {
  @Option(
      names = "--status",
      paramLabel = "COLUMN",
      description =
          "The column that says which values are exact (1, yes, failed) and which censored (0, no, running).")
  @Nullable String status;

  @Option(
      names = "--event",
      paramLabel = "WORD",
      split = ",",
      description = "With --status: the words that mark an exact value. All others are censored.")
  List<String> events = new ArrayList<>();

  @Option(
      names = "--censored-below",
      description = "With --status: a censored value lies below the one in the file, not above.")
  boolean below;

  @Option(
      names = "--interval",
      paramLabel = "LOW,HIGH",
      description = "The two columns between which each value lies. An empty end is open.")
  @Nullable String interval;

  @Option(
      names = "--counts",
      description = "The file has a column that says how often each row was seen.")
  boolean counts;

  /** Starts with one exact value a row. */
  public ObservationOptions() {}

  /** Tells whether any of the options was given. */
  public boolean isPresent() {
    return status != null || !events.isEmpty() || below || interval != null || counts;
  }

  /** Reads the observations, and shows the notes on how that was done. */
  public Data read(DataOptions reader, String name, Console console) {
    DataFile file = reader.open(name, console.in()).withEventWords(events.toArray(String[]::new));
    file = status == null ? file : file.withStatus(status);
    file = below ? file.withCensoredBelow() : file;
    file = counts ? file.withCounts() : file;
    if (interval != null) {
      String[] ends = interval.split(",", -1);
      if (ends.length != 2) {
        throw new IllegalArgumentException(
            "--interval must name two columns, as LOW,HIGH, but is '" + interval + "'");
      }
      file = file.withInterval(ends[0], ends[1]);
    }
    return console.noted(file.readObservations(reader.names(counts && interval == null)));
  }
}
