<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.detlab</groupId>
    <artifactId>detlab-bundles</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>org.detlab.api</artifactId>
  <name>detlab api</name>
  <description>Every contract and value type of detlab.</description>

  <dependencies>
    <dependency>
      <!-- Only so that the reactor builds it before any bundle, all of which wait for api; see bnd.bnd. -->
      <groupId>org.detlab</groupId>
      <artifactId>detlab-descriptors</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
