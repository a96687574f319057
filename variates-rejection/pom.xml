<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sortes</groupId>
    <artifactId>sortes-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>sortes-variates-rejection</artifactId>
  <description>Sampling by rejection, with a given or an automatic envelope.</description>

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
      <artifactId>sortes-numerics</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sortes</groupId>
      <artifactId>sortes-distributions</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sortes</groupId>
      <artifactId>sortes-variates-normal</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sortes</groupId>
      <artifactId>sortes-rng-lcg</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.sortes</groupId>
      <artifactId>sortes-variates-inverse</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sortes</groupId>
      <artifactId>sortes-fixtures</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
