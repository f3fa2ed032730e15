<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.aleator</groupId>
    <artifactId>aleator-bundles</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>aleator-api</artifactId>
  <description>All that a plugin or a host compiles against</description>
</project>
