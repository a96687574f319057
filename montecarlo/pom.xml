<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sortes</groupId>
    <artifactId>sortes-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>sortes-montecarlo</artifactId>
  <description>Sobol points, Latin hypercubes, and Monte Carlo estimates with error bars.</description>

  <dependencies>
    <dependency>
      <groupId>org.sortes</groupId>
      <artifactId>sortes-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sortes</groupId>
      <artifactId>sortes-kernels</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sortes</groupId>
      <artifactId>sortes-distributions</artifactId>
    </dependency>
    <!-- For its copy of Joe and Kuo's direction numbers. -->
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sortes</groupId>
      <artifactId>sortes-variates-rejection</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.sortes</groupId>
      <artifactId>sortes-multivariate</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.sortes</groupId>
      <artifactId>sortes-processes</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
