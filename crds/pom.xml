<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.maha</groupId>
    <artifactId>maha</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>crds</artifactId>
  <description>The SimulationRun types, their validation, and the CRD generated from them</description>

  <dependencies>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>io.fabric8</groupId>
      <artifactId>generator-annotations</artifactId>
    </dependency>
    <!-- Only SimulationRun needs it, and a local run never loads that class. -->
    <dependency>
      <groupId>io.fabric8</groupId>
      <artifactId>kubernetes-client-api</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>io.fabric8</groupId>
      <artifactId>crd-generator-api-v2</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.maha</groupId>
      <artifactId>model-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.maha</groupId>
      <artifactId>maha-heuristics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.maha</groupId>
      <artifactId>inputs</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.yaml</groupId>
      <artifactId>snakeyaml</artifactId>
    </dependency>
    <dependency>
      <groupId>io.maha</groupId>
      <artifactId>models</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
