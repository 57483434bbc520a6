<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.example</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
    <relativePath>../parent</relativePath>
  </parent>
  <artifactId>toolchain</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>core</module>
    <module>modern</module>
    <module>legacy</module>
  </modules>
</project>
