<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <!-- The parent only supplies bnd and the checks. plugin:new writes a project that stands alone. -->
  <parent>
    <groupId>org.aleator</groupId>
    <artifactId>aleator-bundles</artifactId>
    <version>0.1.0</version>
    <relativePath>../../bundles/pom.xml</relativePath>
  </parent>
  <artifactId>example-plugin</artifactId>
  <description>A plugin with an algorithm and a function of the language</description>
  <dependencies>
    <dependency>
      <groupId>org.aleator</groupId>
      <artifactId>aleator-api</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
