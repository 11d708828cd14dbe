<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>shop</artifactId>
  <version>1</version>
  <name>Corner Shop</name>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.plaindoc</groupId>
        <artifactId>plaindoc-maven-plugin</artifactId>
        <version>@project.version@</version>
        <configuration>
          <visibility>protected</visibility>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
