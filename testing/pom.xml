<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.aleator</groupId>
    <artifactId>aleator</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>aleator-testing</artifactId>
  <description>The runtime on a plain class path, for the bundles' own tests</description>
  <dependencies>
    <dependency>
      <groupId>org.aleator</groupId>
      <artifactId>aleator-runtime</artifactId>
    </dependency>
    <!-- The kernels' warm-up is a bundle activator, and a long test starts it. -->
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.core</artifactId>
      <scope>compile</scope>
    </dependency>
  </dependencies>
</project>
