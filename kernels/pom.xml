<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sortes</groupId>
    <artifactId>sortes-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>sortes-kernels</artifactId>
  <description>Array arithmetic behind the samplers. Not for direct use.</description>

  <dependencies>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-gamma</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-simple</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <properties>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <argLine>-Xmx1g --add-modules jdk.incubator.vector</argLine>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <!-- Not "requires static": that makes javac warn in every module that depends on this one. -->
              <compilerArgs combine.children="append">
                <arg>-proc:none</arg>
                <arg>--add-modules=jdk.incubator.vector</arg>
                <arg>--add-reads=org.sortes.kernels=jdk.incubator.vector</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- javac always warns of an incubator module. Before JDK 25 only -Xlint:none is known to stop it. -->
    <profile>
      <id>before-jdk-25</id>
      <activation>
        <jdk>[17,25)</jdk>
      </activation>
      <properties>
        <lint>-Xlint:none</lint>
      </properties>
    </profile>
    <profile>
      <id>from-jdk-25</id>
      <activation>
        <jdk>[25,)</jdk>
      </activation>
      <properties>
        <lint>-Xlint:all,-processing,-module,-incubating</lint>
      </properties>
    </profile>
  </profiles>
</project>
