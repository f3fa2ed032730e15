<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.aleator</groupId>
    <artifactId>aleator-area</artifactId>
    <version>0.1.0</version>
    <relativePath>../area.xml</relativePath>
  </parent>
  <artifactId>aleator-rng</artifactId>
  <description>Random number generators</description>
  <dependencies>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.aleator</groupId>
      <artifactId>aleator-model</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.aleator</groupId>
      <artifactId>aleator-data</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
