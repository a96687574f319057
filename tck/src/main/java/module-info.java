/** JUnit 5 contract tests for the authors of plugins. */
module org.sortes.tck {
  requires transitive org.junit.jupiter.api;
  requires transitive org.sortes.api;
  requires org.sortes.processes;
  requires static org.jspecify;

  exports org.sortes.tck;
}
