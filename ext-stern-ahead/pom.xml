<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>hmsice</groupId>
    <artifactId>hms-ice</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>ext-stern-ahead</artifactId>
  <description>The Stern-Ahead notation: going astern in ice (3.4)</description>

  <dependencies>
    <dependency>
      <groupId>hmsice</groupId>
      <artifactId>api</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
