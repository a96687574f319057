/** Congruential engines, their modern descendants, and period analysis. */
module org.sortes.rng.lcg {
  requires transitive org.sortes.api;
  requires org.sortes.kernels;
  requires static com.google.auto.service;
  requires static org.jspecify;

  exports org.sortes.rng.lcg;

  provides org.sortes.api.Engine with
      org.sortes.rng.lcg.congruential.JavaRandomEngine,
      org.sortes.rng.lcg.congruential.LcgEngine,
      org.sortes.rng.lcg.congruential.MinstdEngine,
      org.sortes.rng.lcg.congruential.RanduEngine,
      org.sortes.rng.lcg.mrg.MrgEngine,
      org.sortes.rng.lcg.pcg.PcgEngine,
      org.sortes.rng.lcg.philox.PhiloxEngine,
      org.sortes.rng.lcg.xoshiro.XoshiroEngine;
}
