<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.aleator</groupId>
    <artifactId>aleator</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>aleator-bundles</artifactId>
  <packaging>pom</packaging>
  <description>Makes each module an OSGi bundle</description>

  <modules>
    <module>api</module>
    <module>kernels</module>
    <module>runtime</module>
    <module>shell</module>
    <module>area.xml</module>
    <module>report</module>
    <module>data</module>
    <module>model</module>
    <module>conformance</module>
    <module>rng</module>
    <module>variates</module>
    <module>montecarlo</module>
    <module>bootstrap</module>
    <module>linalg</module>
    <module>numerics</module>
    <module>signal</module>
    <module>optimize</module>
    <module>integrate</module>
    <module>mcmc</module>
    <module>regression</module>
    <module>learning</module>
    <module>em</module>
    <module>filtering</module>
    <module>plot</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <version>${bnd.version}</version>
        <configuration>
          <bnd>
            Bundle-SymbolicName: org.${replacestring;${project.artifactId};-;.}
            Import-Package: !org.jspecify.*, !com.google.errorprone.*, ${def;special-imports;!none}, *
            -noimportjava: true
            -noextraheaders: true
            -removeheaders: Private-Package
          </bnd>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>bnd-process</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>default-jar</id>
            <configuration>
              <skipIfEmpty>true</skipIfEmpty>
              <archive>
                <manifestFile>${project.build.outputDirectory}/META-INF/MANIFEST.MF</manifestFile>
              </archive>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
