<?xml version="1.0" encoding="UTF-8"?>
<!-- The tests take every artifact from the local repository of the build that runs them. -->
<settings>
  <mirrors>
    <mirror>
      <id>outer-build</id>
      <mirrorOf>*</mirrorOf>
      <url>@localRepositoryUrl@</url>
    </mirror>
  </mirrors>
</settings>
