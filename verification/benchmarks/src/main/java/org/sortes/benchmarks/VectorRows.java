package org.sortes.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.sortes.api.RandomVector;
import org.sortes.api.UniformSource;
import org.sortes.api.VectorSampler;
import org.sortes.montecarlo.Design;
import org.sortes.montecarlo.PointSet;
import umontreal.ssj.hups.PointSetIterator;
import umontreal.ssj.hups.SobolSequence;
import umontreal.ssj.randvar.NormalGen;
import umontreal.ssj.randvar.NormalKindermannRamageGen;
import umontreal.ssj.randvar.NormalPolarGen;
import umontreal.ssj.stochprocess.BrownianMotion;
import umontreal.ssj.stochprocess.GeometricBrownianMotion;

/** Random vectors, paths and point sets. A value is one coordinate. */
final class VectorRows {
  private VectorRows() {}

  static List<Row> all() {
    List<Row> rows = new ArrayList<>(CorrelatedRows.all());
    Work gbm = fill("path(gbm(start=100, drift=0.05, volatility=0.2), until=1, steps=256)");
    rows.add(
        Row.of(
            "gbm, 256 steps, SSJ's own normals",
            gbm,
            List.of(
                ssjPaths(
                    "SSJ Kinderman-Ramage", () -> new NormalKindermannRamageGen(new SsjStream())),
                ssjPaths("SSJ polar", () -> new NormalPolarGen(new SsjStream())))));
    rows.add(
        Row.of(
            "gbm, 256 steps", gbm, ssjPaths("SSJ with Commons' ziggurat", VectorRows::ssjNormals)));
    for (int dimension : new int[] {4, 32, 256}) {
      rows.add(
          Row.of(
              "scrambled Sobol points, " + dimension + " dimensions",
              sobol(dimension),
              ssjSobol(dimension)));
    }
    rows.add(PluginRows.sampling());
    rows.add(PluginRows.fitting());
    return rows;
  }

  /** The dimension must divide the size of the array. */
  static Work fill(String spec) {
    return new Work(
        "fill",
        () -> {
          VectorSampler sampler = RandomVector.parse(spec).sampler(UniformSource.seeded(1));
          return () -> sampler.fill(Loops.DOUBLES);
        });
  }

  private static Work sobol(int dimension) {
    return new Work(
        "fill",
        () -> {
          int count = Work.BULK / dimension;
          PointSet points = Design.sobol().points(dimension, count, UniformSource.seeded(1));
          return () -> points.fill(0, Loops.DOUBLES, count);
        });
  }

  private static Work ssjSobol(int dimension) {
    return new Work(
        "SSJ, with the same kind of scrambling",
        () -> {
          int count = Work.BULK / dimension;
          SobolSequence net =
              new SobolSequence(Integer.numberOfTrailingZeros(count), 31, dimension);
          net.leftMatrixScramble(new SsjStream());
          net.addRandomShift(new SsjStream());
          PointSetIterator points = net.iterator();
          double[] point = new double[dimension];
          return () -> {
            points.resetStartStream();
            for (int i = 0; i < count; i++) {
              points.nextPoint(point, dimension);
              System.arraycopy(point, 0, Loops.DOUBLES, i * dimension, dimension);
            }
          };
        });
  }

  private static Work ssjPaths(String name, Supplier<NormalGen> normals) {
    int steps = 256;
    return new Work(
        name,
        () -> {
          GeometricBrownianMotion motion =
              new GeometricBrownianMotion(
                  100, 0.05, 0.2, new BrownianMotion(0, 0, 1, normals.get()));
          motion.setObservationTimes(1.0 / steps, steps);
          return () -> {
            for (int at = 0; at < Work.BULK; at += steps) {
              System.arraycopy(motion.generatePath(), 1, Loops.DOUBLES, at, steps);
            }
          };
        });
  }

  /** SSJ's own normal generators are all slower. */
  static NormalGen ssjNormals() {
    ZigguratSampler.NormalizedGaussian normals =
        ZigguratSampler.NormalizedGaussian.of(Peers.engine());
    return new NormalGen(new SsjStream()) {
      @Override
      public double nextDouble() {
        return normals.sample();
      }
    };
  }
}
