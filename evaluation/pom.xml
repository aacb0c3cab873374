<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.morphwerk</groupId>
    <artifactId>morphwerk-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>morphwerk-evaluation</artifactId>
  <name>Morphwerk evaluation</name>
  <description>Gold readers, metrics, the YAML harness and its reports.</description>

  <dependencies>
    <dependency>
      <groupId>org.morphwerk</groupId>
      <artifactId>morphwerk-support</artifactId>
    </dependency>
    <dependency>
      <groupId>org.morphwerk</groupId>
      <artifactId>morphwerk-segmentation</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.morphwerk</groupId>
      <artifactId>morphwerk-phrases</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.morphwerk</groupId>
      <artifactId>morphwerk-language-en</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.morphwerk</groupId>
      <artifactId>morphwerk-rule-learning</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.morphwerk</groupId>
      <artifactId>morphwerk-tagger</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>../gold-standards</directory>
        <includes><include>catalog.yaml</include><include>treebanks.tsv</include></includes>
        <targetPath>org/morphwerk/evaluation/internal/catalog</targetPath>
      </resource>
    </resources>
  </build>
</project>
