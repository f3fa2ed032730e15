<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.aleator</groupId>
    <artifactId>aleator-bundles</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>aleator-kernels</artifactId>
  <description>The tuned loops</description>
  <dependencies>
    <dependency>
      <groupId>org.aleator</groupId>
      <artifactId>aleator-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.core</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
  <properties>
    <!-- javac always warns of an incubator module, and JDK 17 cannot be told not to. -->
    <javac.fatal>-Xlint:all</javac.fatal>
    <javac.modules>--add-modules=jdk.incubator.vector</javac.modules>
    <!-- With this option javac does not see incubator modules. -->
    <maven.compiler.release/>
  </properties>
</project>
