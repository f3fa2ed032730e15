<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.aleator</groupId>
    <artifactId>aleator-area</artifactId>
    <version>0.1.0</version>
    <relativePath>../../area.xml</relativePath>
  </parent>
  <artifactId>aleator-data</artifactId>
  <description>Tables, vectors and matrices from files</description>
  <dependencies>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.aleator</groupId>
      <artifactId>aleator-report</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
