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

  <artifactId>morphwerk-lucene</artifactId>
  <name>Morphwerk for Lucene</name>
  <description>A token filter that puts all stems of a word at its position.</description>

  <dependencies>
    <dependency>
      <groupId>org.morphwerk</groupId>
      <artifactId>morphwerk-support</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.lucene</groupId>
      <artifactId>lucene-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.morphwerk</groupId>
      <artifactId>morphwerk-allomorph</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.morphwerk</groupId>
      <artifactId>morphwerk-two-level</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.morphwerk</groupId>
      <artifactId>morphwerk-multi-tape</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.morphwerk</groupId>
      <artifactId>morphwerk-segmentation</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.morphwerk</groupId>
      <artifactId>morphwerk-language-en</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.lucene</groupId>
      <artifactId>lucene-analysis-common</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.morphwerk</groupId>
      <artifactId>morphwerk-tagger</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
