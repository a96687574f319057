/** Congruential engines, their modern descendants, and period analysis. */
module org.sortes.rng.lcg {
  requires transitive org.sortes.api;
  requires org.sortes.kernels;
  requires static com.google.auto.service;
  requires static org.jspecify;

  provides org.sortes.api.Engine with
      org.sortes.rng.lcg.xoshiro.XoshiroEngine;
}
