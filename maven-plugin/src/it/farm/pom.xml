<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>farm</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <name>The Farm</name>

  <licenses>
    <license>
      <name>Apache-2.0</name>
    </license>
  </licenses>
  <developers>
    <developer>
      <id>farm</id>
    </developer>
  </developers>
  <scm>
    <url>https://example.org/farm</url>
  </scm>

  <modules>
    <module>barn</module>
    <module>animal</module>
    <module>cow</module>
  </modules>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>ISO-8859-1</project.build.sourceEncoding>
    <project.build.outputTimestamp>2020-02-02T02:02:02Z</project.build.outputTimestamp>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <groupId>dev.plaindoc</groupId>
        <artifactId>plaindoc-maven-plugin</artifactId>
        <version>@project.version@</version>
        <configuration>
          <documentedOnly>false</documentedOnly>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
