<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.detlab</groupId>
    <artifactId>detlab-bundles</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>org.detlab.readout</artifactId>
  <name>detlab readout</name>
  <description>Readout planes, drift gases and the processes between hits and signals.</description>

  <dependencies>
    <dependency>
      <groupId>org.detlab</groupId>
      <artifactId>org.detlab.api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-sampling</artifactId>
    </dependency>
    <dependency>
      <groupId>org.detlab</groupId>
      <artifactId>org.detlab.config</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.detlab</groupId>
      <artifactId>org.detlab.formula</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.detlab</groupId>
      <artifactId>org.detlab.tables</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.detlab</groupId>
      <artifactId>detlab-fuzzing</artifactId>
    </dependency>
  </dependencies>
</project>
