<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- Extends Morphwerk from outside, as docs/extending.md describes. -->
  <groupId>org.example</groupId>
  <artifactId>suffixes</artifactId>
  <version>1</version>

  <properties>
    <morphwerk.version>0.1.0-SNAPSHOT</morphwerk.version>
    <!-- The command that the tests run. -->
    <morphwerk.command>${project.basedir}/../../morphwerk</morphwerk.command>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.morphwerk</groupId>
        <artifactId>morphwerk-bom</artifactId>
        <version>${morphwerk.version}</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.morphwerk</groupId>
      <artifactId>morphwerk-core</artifactId>
    </dependency>
    <!-- Only the metric needs this. -->
    <dependency>
      <groupId>org.morphwerk</groupId>
      <artifactId>morphwerk-evaluation</artifactId>
    </dependency>
    <dependency>
      <groupId>org.morphwerk</groupId>
      <artifactId>morphwerk-annotators</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.morphwerk</groupId>
      <artifactId>morphwerk-pipelines</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
        <configuration>
          <failIfNoTests>true</failIfNoTests>
          <systemPropertyVariables>
            <morphwerk.command>${morphwerk.command}</morphwerk.command>
          </systemPropertyVariables>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.1</version>
      </plugin>
    </plugins>
  </build>
</project>
