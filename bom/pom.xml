<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- No parent: an importer would inherit the parent's managed versions of other libraries. -->
  <groupId>org.sortes</groupId>
  <artifactId>sortes-bom</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>
  <description>The versions of the Sortes artifacts.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.sortes</groupId>
        <artifactId>sortes-api</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.sortes</groupId>
        <artifactId>sortes-kernels</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.sortes</groupId>
        <artifactId>sortes-numerics</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.sortes</groupId>
        <artifactId>sortes-rng-lcg</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.sortes</groupId>
        <artifactId>sortes-distributions</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.sortes</groupId>
        <artifactId>sortes-variates-inverse</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.sortes</groupId>
        <artifactId>sortes-variates-normal</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.sortes</groupId>
        <artifactId>sortes-variates-rejection</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.sortes</groupId>
        <artifactId>sortes-processes</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.sortes</groupId>
        <artifactId>sortes-gof</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.sortes</groupId>
        <artifactId>sortes-tck</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.sortes</groupId>
        <artifactId>sortes-spark</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>
</project>
