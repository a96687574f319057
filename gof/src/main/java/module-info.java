/** Goodness-of-fit tests, the parametric bootstrap and the ranking of families. */
module org.sortes.gof {
  requires transitive org.sortes.api;
  requires transitive org.sortes.distributions;
  requires org.sortes.kernels;
  requires org.apache.commons.numbers.gamma;
  requires static com.google.auto.service;
  requires static org.jspecify;

  exports org.sortes.gof;

  provides org.sortes.api.FitTest with
      org.sortes.gof.provider.AndersonDarling,
      org.sortes.gof.provider.ChiSquare,
      org.sortes.gof.provider.CramerVonMises,
      org.sortes.gof.provider.DataDrivenSmooth,
      org.sortes.gof.provider.GTest,
      org.sortes.gof.provider.KolmogorovSmirnov,
      org.sortes.gof.provider.Kuiper,
      org.sortes.gof.provider.ShapiroWilk,
      org.sortes.gof.provider.Smooth,
      org.sortes.gof.provider.Watson;
}
