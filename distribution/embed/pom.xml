<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.aleator</groupId>
    <artifactId>aleator</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>aleator-embed</artifactId>
  <description>The one dependency that an application needs to run Aleator inside itself</description>
  <dependencies>
    <dependency>
      <groupId>org.aleator</groupId>
      <artifactId>aleator-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.aleator</groupId>
      <artifactId>aleator-features</artifactId>
    </dependency>
    <dependency>
      <groupId>org.aleator</groupId>
      <artifactId>aleator-features</artifactId>
      <version>${project.version}</version>
      <classifier>bundles</classifier>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
