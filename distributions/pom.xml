<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sortes</groupId>
    <artifactId>sortes-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>sortes-distributions</artifactId>
  <description>Distribution families, truncation, mixtures and estimators.</description>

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
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-gamma</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-rootfinder</artifactId>
    </dependency>
  </dependencies>
</project>
