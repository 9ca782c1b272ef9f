<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>hmsice</groupId>
    <artifactId>hms-ice</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>ext-oblique</artifactId>
  <description>The Oblique notation: oblique icebreaking (3.6)</description>

  <dependencies>
    <dependency>
      <groupId>hmsice</groupId>
      <artifactId>api</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
