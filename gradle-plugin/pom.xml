<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.plaindoc</groupId>
    <artifactId>plaindoc-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <!-- Gradle looks for the plugin with the id dev.plaindoc under this name. -->
  <artifactId>dev.plaindoc.gradle.plugin</artifactId>
  <description>Builds, packs and checks a Gradle project's documentation.</description>

  <dependencies>
    <dependency>
      <groupId>dev.plaindoc</groupId>
      <artifactId>plaindoc-api</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.gradleplugins</groupId>
      <artifactId>gradle-api</artifactId>
      <version>8.11.1</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.codehaus.groovy</groupId>
      <artifactId>groovy</artifactId>
      <version>3.0.22</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>javax.inject</groupId>
      <artifactId>javax.inject</artifactId>
      <version>1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.plaindoc</groupId>
      <artifactId>plaindoc-core</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.plaindoc</groupId>
      <artifactId>plaindoc-languages</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.plaindoc</groupId>
      <artifactId>plaindoc-html</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.plaindoc</groupId>
      <artifactId>plaindoc-text</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
