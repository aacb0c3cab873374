<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.morphwerk</groupId>
    <artifactId>morphwerk-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>morphwerk-allomorph</artifactId>
  <name>Morphwerk allomorph lexicons</name>
  <description>The allomorph analyser, and the compiler for rules and word lists.</description>

  <dependencies>
    <dependency>
      <groupId>org.morphwerk</groupId>
      <artifactId>morphwerk-inflection</artifactId>
    </dependency>
    <!-- Users of this artifact may rely on it to load Hunspell dictionaries. -->
    <dependency>
      <groupId>org.morphwerk</groupId>
      <artifactId>morphwerk-hunspell</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
