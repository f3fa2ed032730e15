<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.aleator</groupId>
    <artifactId>aleator-area</artifactId>
    <version>0.1.0</version>
    <relativePath>../area.xml</relativePath>
  </parent>
  <artifactId>aleator-model</artifactId>
  <description>The language: parser, checker, differentiation and bytecode</description>
  <dependencies>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-gamma</artifactId>
    </dependency>
    <dependency>
      <groupId>org.aleator</groupId>
      <artifactId>aleator-data</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
