<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sortes</groupId>
    <artifactId>sortes-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>sortes-spark</artifactId>
  <description>Columns of variates on Apache Spark.</description>

  <properties>
    <lint>${spark.lint}</lint>
    <argLine>-Xmx1g -XX:TieredStopAtLevel=1 ${spark.opens}</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.sortes</groupId>
      <artifactId>sortes-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sortes</groupId>
      <artifactId>sortes-variates-rejection</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.sortes</groupId>
      <artifactId>sortes-multivariate</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_2.13</artifactId>
      <version>${spark.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Automatic-Module-Name>org.sortes.spark</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <!-- Spark's jars cannot go on the module path. -->
          <legacyMode>true</legacyMode>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <environmentVariables>
            <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
          </environmentVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
