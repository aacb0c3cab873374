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

  <artifactId>morphwerk-terms</artifactId>
  <name>Morphwerk terms</name>
  <description>Glossary terms in translators' files, in any inflection.</description>

  <dependencies>
    <dependency>
      <groupId>org.morphwerk</groupId>
      <artifactId>morphwerk-support</artifactId>
    </dependency>
    <!-- Reads the installed dictionaries that a language may lead to. -->
    <dependency>
      <groupId>org.morphwerk</groupId>
      <artifactId>morphwerk-hunspell</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
  </dependencies>
</project>
