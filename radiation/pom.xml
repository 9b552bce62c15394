<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.corad</groupId>
    <artifactId>corad-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>corad-radiation</artifactId>
  <name>CoRad radiation</name>
  <description>Line profiles, opacities and Feautrier radiative transfer.</description>

  <properties>
    <corad.module>org.corad.radiation</corad.module>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.corad</groupId>
      <artifactId>corad-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
      <version>${slf4j.version}</version>
    </dependency>
    <dependency>
      <groupId>org.corad</groupId>
      <artifactId>corad-core</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
