<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- No parent: whoever imports this must not get the versions of our tools. -->
  <groupId>org.morphwerk</groupId>
  <artifactId>morphwerk-bom</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <name>Morphwerk BOM</name>
  <description>The versions of Morphwerk's libraries.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.morphwerk</groupId>
        <artifactId>morphwerk-type-system</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.morphwerk</groupId>
        <artifactId>morphwerk-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.morphwerk</groupId>
        <artifactId>morphwerk-support</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.morphwerk</groupId>
        <artifactId>morphwerk-fst</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.morphwerk</groupId>
        <artifactId>morphwerk-segmentation</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.morphwerk</groupId>
        <artifactId>morphwerk-two-level</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.morphwerk</groupId>
        <artifactId>morphwerk-rule-learning</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.morphwerk</groupId>
        <artifactId>morphwerk-inflection</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.morphwerk</groupId>
        <artifactId>morphwerk-allomorph</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.morphwerk</groupId>
        <artifactId>morphwerk-hunspell</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.morphwerk</groupId>
        <artifactId>morphwerk-phrases</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.morphwerk</groupId>
        <artifactId>morphwerk-multi-tape</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.morphwerk</groupId>
        <artifactId>morphwerk-terms</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.morphwerk</groupId>
        <artifactId>morphwerk-language-en</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.morphwerk</groupId>
        <artifactId>morphwerk-language-syc</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.morphwerk</groupId>
        <artifactId>morphwerk-annotators</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.morphwerk</groupId>
        <artifactId>morphwerk-lucene</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <!-- `mvn spotless:apply` looks for its plugin in every module. -->
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
