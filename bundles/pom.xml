<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.detlab</groupId>
    <artifactId>detlab</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>detlab-bundles</artifactId>
  <packaging>pom</packaging>
  <name>detlab bundles</name>
  <description>The contracts and their providers.</description>

  <dependencies>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.core</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <modules>
    <module>api</module>
    <module>formula</module>
    <module>tables</module>
    <module>config</module>
    <module>root</module>
    <module>run</module>
    <module>plot</module>
    <module>hits</module>
    <module>mesh</module>
    <module>readout</module>
    <module>field</module>
    <module>optics</module>
    <module>deploy</module>
    <module>helioscope</module>
    <module>geometry</module>
    <module>tracking</module>
    <module>acts-io</module>
    <module>dataset</module>
    <module>parquet</module>
    <module>batch</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
