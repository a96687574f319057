/** Distribution families, truncation, mixtures and estimators. */
@SuppressWarnings("module") // The modules named below are built after this one.
module org.sortes.distributions {
  requires transitive org.sortes.api;
  requires org.sortes.kernels;
  requires org.sortes.numerics;
  requires org.apache.commons.numbers.core;
  requires org.apache.commons.numbers.gamma;
  requires org.apache.commons.numbers.rootfinder;
  requires static com.google.auto.service;
  requires static org.jspecify;

  exports org.sortes.distributions;
  exports org.sortes.distributions.estimation;
  exports org.sortes.distributions.internal.discrete to
      org.sortes.variates.rejection;

  provides org.sortes.api.Family with
      org.sortes.distributions.provider.AffineFamily,
      org.sortes.distributions.provider.BernoulliFamily,
      org.sortes.distributions.provider.BetaBinomialFamily,
      org.sortes.distributions.provider.BetaFamily,
      org.sortes.distributions.provider.BinomialFamily,
      org.sortes.distributions.provider.CategoricalFamily,
      org.sortes.distributions.provider.CauchyFamily,
      org.sortes.distributions.provider.ChiSquaredFamily,
      org.sortes.distributions.provider.DiscreteUniformFamily,
      org.sortes.distributions.provider.ExponentialFamily,
      org.sortes.distributions.provider.FisherFFamily,
      org.sortes.distributions.provider.FoldedNormalFamily,
      org.sortes.distributions.provider.FormulaFamily,
      org.sortes.distributions.provider.GammaFamily,
      org.sortes.distributions.provider.GeometricFamily,
      org.sortes.distributions.provider.GevFamily,
      org.sortes.distributions.provider.GpdFamily,
      org.sortes.distributions.provider.GumbelFamily,
      org.sortes.distributions.provider.HypergeometricFamily,
      org.sortes.distributions.provider.InverseGammaFamily,
      org.sortes.distributions.provider.InverseGaussianFamily,
      org.sortes.distributions.provider.IrwinHallFamily,
      org.sortes.distributions.provider.JohnsonSuFamily,
      org.sortes.distributions.provider.LaplaceFamily,
      org.sortes.distributions.provider.LevyFamily,
      org.sortes.distributions.provider.LogLogisticFamily,
      org.sortes.distributions.provider.LogNormalFamily,
      org.sortes.distributions.provider.LogUniformFamily,
      org.sortes.distributions.provider.LogarithmicFamily,
      org.sortes.distributions.provider.LogisticFamily,
      org.sortes.distributions.provider.MixtureFamily,
      org.sortes.distributions.provider.NakagamiFamily,
      org.sortes.distributions.provider.NegativeBinomialFamily,
      org.sortes.distributions.provider.NormalFamily,
      org.sortes.distributions.provider.ParetoFamily,
      org.sortes.distributions.provider.PertFamily,
      org.sortes.distributions.provider.PoissonFamily,
      org.sortes.distributions.provider.PowerFamily,
      org.sortes.distributions.provider.RayleighFamily,
      org.sortes.distributions.provider.StudentTFamily,
      org.sortes.distributions.provider.TrapezoidalFamily,
      org.sortes.distributions.provider.TriangularFamily,
      org.sortes.distributions.provider.TruncatedFamily,
      org.sortes.distributions.provider.UniformFamily,
      org.sortes.distributions.provider.VonMisesFamily,
      org.sortes.distributions.provider.WeibullFamily,
      org.sortes.distributions.provider.ZipfFamily;
}
