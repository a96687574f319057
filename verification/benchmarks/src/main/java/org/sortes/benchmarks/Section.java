package org.sortes.benchmarks;

import java.util.List;

/**
 * A group of rows that are timed alike. A row that is not about one sampler goes into {@link
 * OtherRows}, or into {@link VectorRows} if the last release could not load its code.
 */
enum Section {
  MAIN(Pace.THOROUGH, true),
  FAMILIES(Pace.USUAL, false),
  FASTEST(Pace.SHARED, false),
  TRANSFORMS(Pace.THOROUGH, true),
  SINGLE(Pace.USUAL, false),
  MIXED(Pace.USUAL, false),
  CHANGING(Pace.USUAL, false),
  SHORT(Pace.USUAL, false),
  VECTORS(Pace.USUAL, false),
  OTHER(Pace.LONG, false);

  /**
   * How works are timed. In a round each has one turn, which lasts at least one whole run.
   *
   * @param millis the length of a turn
   * @param rowsAFork how many rows share a JVM. Only if it is 1 has each work its own classes
   */
  record Pace(int millis, int warmUpRounds, int rounds, int rowsAFork) {
    static final Pace THOROUGH = new Pace(12, 16, 11, 1);
    static final Pace USUAL = new Pace(12, 14, 7, 1);
    static final Pace SHARED = new Pace(8, 8, 7, 12);
    static final Pace LONG = new Pace(50, 4, 5, 1);
  }

  @SuppressWarnings("ImmutableEnumChecker") // It holds only numbers.
  final Pace pace;

  /** Whether the rows are also timed with the Vector API. */
  final boolean vector;

  Section(Pace pace, boolean vector) {
    this.pace = pace;
    this.vector = vector;
  }

  /** Links only the class that makes them, so the last release can run the sections it has. */
  List<Row> rows() {
    return switch (this) {
      case MAIN -> Rows.main();
      case FAMILIES -> Rows.families();
      case FASTEST -> FastestRows.all();
      case TRANSFORMS -> Rows.transforms();
      case SINGLE -> Rows.single();
      case MIXED -> Rows.mixed();
      case CHANGING -> Rows.changing();
      case SHORT -> Rows.shortFills();
      case VECTORS -> VectorRows.all();
      case OTHER -> OtherRows.all();
    };
  }
}
