/** Events in time, points in the plane, and paths. */
module org.sortes.processes {
  requires transitive org.sortes.api;
  requires org.apache.commons.numbers.rootfinder;
  requires org.sortes.distributions;
  requires org.sortes.kernels;
  requires org.sortes.numerics;
  requires static com.google.auto.service;
  requires static org.jspecify;

  exports org.sortes.processes;
  exports org.sortes.processes.path;
  exports org.sortes.processes.plane;

  uses org.sortes.processes.ProcessType;
  uses org.sortes.processes.path.PathType;
  uses org.sortes.processes.plane.RegionType;

  provides org.sortes.api.VectorFamily with
      org.sortes.processes.provider.PathFamily;
  provides org.sortes.processes.ProcessType with
      org.sortes.processes.provider.HawkesType,
      org.sortes.processes.provider.MarkedType,
      org.sortes.processes.provider.PoissonType,
      org.sortes.processes.provider.RenewalType;
  provides org.sortes.processes.path.PathType with
      org.sortes.processes.provider.BrownianType,
      org.sortes.processes.provider.CirType,
      org.sortes.processes.provider.GbmType,
      org.sortes.processes.provider.OuType;
  provides org.sortes.processes.plane.RegionType with
      org.sortes.processes.provider.DiscType,
      org.sortes.processes.provider.PolygonType,
      org.sortes.processes.provider.RectangleType,
      org.sortes.processes.provider.UnderCurveType;
}
