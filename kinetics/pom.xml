<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.corad</groupId>
    <artifactId>corad-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>corad-kinetics</artifactId>
  <name>CoRad kinetics</name>
  <description>Cross-sections, rate coefficients and the collisional-radiative model.</description>

  <properties>
    <corad.module>org.corad.kinetics</corad.module>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.corad</groupId>
      <artifactId>corad-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.corad</groupId>
      <artifactId>corad-core</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <!-- Only the test kit's generators need it, and only users who add jqwik themselves get it. -->
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik-api</artifactId>
      <version>${jqwik.version}</version>
      <optional>true</optional>
    </dependency>
  </dependencies>
</project>
