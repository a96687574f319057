/** Goodness-of-fit tests, the parametric bootstrap and the ranking of families. */
module org.sortes.gof {
  requires transitive org.sortes.api;
  requires org.sortes.distributions;
  requires org.sortes.kernels;
  requires org.apache.commons.numbers.gamma;
  requires static com.google.auto.service;
  requires static org.jspecify;
}
