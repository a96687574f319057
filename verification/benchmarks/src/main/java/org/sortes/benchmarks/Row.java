package org.sortes.benchmarks;

import java.util.List;

/** One line of the table: our way of doing a job, and each peer's. */
record Row(Section section, String job, Work ours, List<Work> peers) {
  /** A part of the table. Rows of one job have the same peers if they share a setting. */
  enum Section {
    BULK("Bulk fill", "clean"),
    FAMILIES("Bulk fill, the other families", "clean"),
    SINGLE("One `sample()` at a time", "clean"),
    CHANGING("New parameters for each draw", "changing"),
    SHORT("Short fills", "clean"),
    MIXED("In a JVM that has used several engines and samplers", "mixed"),
    OTHER("Tests of fit, processes and threads", "other");

    final String title;
    final String setting;

    Section(String title, String setting) {
      this.title = title;
      this.setting = setting;
    }
  }

  /** Rows that agree in this have the same peers, so the fastest is found once. */
  String contest() {
    return section.setting + " | " + job;
  }
}
