<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.example</groupId>
    <artifactId>farm</artifactId>
    <version>1</version>
  </parent>
  <artifactId>barn</artifactId>
</project>
