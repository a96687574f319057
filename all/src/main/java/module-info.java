/** Reads every library but report, spark and tck. It has no code of its own. */
module org.sortes.all {
  requires transitive org.sortes.api;
  requires transitive org.sortes.data;
  requires transitive org.sortes.distributions;
  requires transitive org.sortes.gof;
  requires transitive org.sortes.montecarlo;
  requires transitive org.sortes.multivariate;
  requires transitive org.sortes.processes;
  requires transitive org.sortes.rng.lcg;
  requires transitive org.sortes.variates.inverse;
  requires transitive org.sortes.variates.normal;
  requires transitive org.sortes.variates.rejection;
}
