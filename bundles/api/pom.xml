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

  <profiles>
    <profile>
      <!-- Fails when the version of a package does not admit its changes since a release: -Dbaseline=1.0.0. -->
      <id>baseline</id>
      <activation>
        <property>
          <name>baseline</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>biz.aQute.bnd</groupId>
            <artifactId>bnd-baseline-maven-plugin</artifactId>
            <version>${bnd.version}</version>
            <configuration>
              <base>
                <version>${baseline}</version>
              </base>
              <includeDistributionManagement>false</includeDistributionManagement>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>baseline</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
