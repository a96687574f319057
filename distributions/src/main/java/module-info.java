/** Distribution families, truncation, mixtures and estimators. */
module org.sortes.distributions {
  requires transitive org.sortes.api;
  requires org.sortes.kernels;
  requires org.apache.commons.numbers.gamma;
  requires org.apache.commons.numbers.rootfinder;
  requires static com.google.auto.service;
  requires static org.jspecify;
}
