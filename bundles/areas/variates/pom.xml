<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.aleator</groupId>
    <artifactId>aleator-area</artifactId>
    <version>0.1.0</version>
    <relativePath>../../area.xml</relativePath>
  </parent>
  <artifactId>aleator-variates</artifactId>
  <description>Distributions and their samplers</description>
  <dependencies>
    
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-gamma</artifactId>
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
    <dependency>
      <groupId>org.aleator</groupId>
      <artifactId>aleator-rng</artifactId>
      <scope>test</scope>
    </dependency>
  <dependency>
      <groupId>org.aleator</groupId>
      <artifactId>aleator-linalg</artifactId>
      <scope>test</scope>
    </dependency>
    
  </dependencies>
</project>
