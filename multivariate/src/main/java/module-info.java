/** Random vectors, copulas and their fitting, and shuffles. */
module org.sortes.multivariate {
  requires transitive org.sortes.api;
  requires transitive org.sortes.gof;
  requires org.sortes.kernels;
  requires org.sortes.numerics;
  requires hipparchus.core;
  requires static com.google.auto.service;
  requires static org.jspecify;

  exports org.sortes.multivariate;

  provides org.sortes.api.CopulaFamily with
      org.sortes.multivariate.copula.Clayton.Provider,
      org.sortes.multivariate.copula.Frank.Provider,
      org.sortes.multivariate.copula.GaussianFamily,
      org.sortes.multivariate.copula.GumbelCopula.Provider,
      org.sortes.multivariate.copula.Independent.Provider,
      org.sortes.multivariate.copula.StudentFamily;
  provides org.sortes.api.VectorFamily with
      org.sortes.multivariate.vector.Dirichlet.Provider,
      org.sortes.multivariate.vector.Joint.Provider,
      org.sortes.multivariate.vector.MultiNormalFamily,
      org.sortes.multivariate.vector.MultiTFamily,
      org.sortes.multivariate.vector.Multinomial.Provider,
      org.sortes.multivariate.vector.Sphere.BallProvider,
      org.sortes.multivariate.vector.Sphere.Provider;
}
