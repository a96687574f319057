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
  exports org.sortes.distributions.family;
  exports org.sortes.distributions.internal.discrete to
      org.sortes.variates.inverse,
      org.sortes.variates.rejection;
  exports org.sortes.distributions.internal.portable to
      org.sortes.montecarlo,
      org.sortes.multivariate;

  provides org.sortes.api.Family with
      org.sortes.distributions.Bernoulli.Provider,
      org.sortes.distributions.Beta.Provider,
      org.sortes.distributions.BetaBinomial.Provider,
      org.sortes.distributions.BetaPrime.Provider,
      org.sortes.distributions.Binomial.Provider,
      org.sortes.distributions.BirnbaumSaunders.Provider,
      org.sortes.distributions.Burr.Provider,
      org.sortes.distributions.Categorical.Provider,
      org.sortes.distributions.Cauchy.Provider,
      org.sortes.distributions.Chi.Provider,
      org.sortes.distributions.ChiSquared.Provider,
      org.sortes.distributions.ComPoisson.Provider,
      org.sortes.distributions.Constant.Provider,
      org.sortes.distributions.DiscreteUniform.Provider,
      org.sortes.distributions.Exponential.Provider,
      org.sortes.distributions.FisherF.Provider,
      org.sortes.distributions.FoldedNormal.Provider,
      org.sortes.distributions.Frechet.Provider,
      org.sortes.distributions.Gamma.Provider,
      org.sortes.distributions.GeneralizedGamma.Provider,
      org.sortes.distributions.GeneralizedNormal.Provider,
      org.sortes.distributions.Geometric.Provider,
      org.sortes.distributions.Gev.Provider,
      org.sortes.distributions.Gompertz.Provider,
      org.sortes.distributions.Gpd.Provider,
      org.sortes.distributions.Gumbel.Provider,
      org.sortes.distributions.HalfNormal.Provider,
      org.sortes.distributions.Hypergeometric.Provider,
      org.sortes.distributions.Hypoexponential.Provider,
      org.sortes.distributions.InverseGamma.Provider,
      org.sortes.distributions.InverseGaussian.Provider,
      org.sortes.distributions.IrwinHall.Provider,
      org.sortes.distributions.JohnsonSb.Provider,
      org.sortes.distributions.JohnsonSu.Provider,
      org.sortes.distributions.Kumaraswamy.Provider,
      org.sortes.distributions.Laplace.Provider,
      org.sortes.distributions.Levy.Provider,
      org.sortes.distributions.LogLogistic.Provider,
      org.sortes.distributions.LogNormal.Provider,
      org.sortes.distributions.LogUniform.Provider,
      org.sortes.distributions.Logarithmic.Provider,
      org.sortes.distributions.Logistic.Provider,
      org.sortes.distributions.LogitNormal.Provider,
      org.sortes.distributions.Lomax.Provider,
      org.sortes.distributions.Metalog.Provider,
      org.sortes.distributions.Nakagami.Provider,
      org.sortes.distributions.NegativeBinomial.Provider,
      org.sortes.distributions.NoncentralChiSquared.Provider,
      org.sortes.distributions.NoncentralF.Provider,
      org.sortes.distributions.NoncentralT.Provider,
      org.sortes.distributions.Normal.Provider,
      org.sortes.distributions.NormalInverseGaussian.Provider,
      org.sortes.distributions.Pareto.Provider,
      org.sortes.distributions.Pert.Provider,
      org.sortes.distributions.Piecewise.Provider,
      org.sortes.distributions.Poisson.Provider,
      org.sortes.distributions.PoissonBinomial.Provider,
      org.sortes.distributions.Power.Provider,
      org.sortes.distributions.Rayleigh.Provider,
      org.sortes.distributions.Rice.Provider,
      org.sortes.distributions.Skellam.Provider,
      org.sortes.distributions.SkewNormal.Provider,
      org.sortes.distributions.Stable.Provider,
      org.sortes.distributions.StudentT.Provider,
      org.sortes.distributions.Trapezoidal.Provider,
      org.sortes.distributions.Triangular.Provider,
      org.sortes.distributions.Uniform.Provider,
      org.sortes.distributions.VonMises.Provider,
      org.sortes.distributions.Weibull.Provider,
      org.sortes.distributions.Zeta.Provider,
      org.sortes.distributions.Zipf.Provider,
      org.sortes.distributions.provider.AffineFamily,
      org.sortes.distributions.provider.ClampedFamily,
      org.sortes.distributions.provider.FormulaFamily,
      org.sortes.distributions.provider.MatchFamily,
      org.sortes.distributions.provider.MixtureFamily,
      org.sortes.distributions.provider.TruncatedFamily,
      org.sortes.distributions.provider.ZeroInflatedFamily;
}
