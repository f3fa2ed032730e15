<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.aleator</groupId>
    <artifactId>aleator-bundles</artifactId>
    <version>0.1.0</version>
    <relativePath>pom.xml</relativePath>
  </parent>
  <artifactId>aleator-public-area</artifactId>
  <packaging>pom</packaging>
  <description>The parent of the bundles that see only the public API, as a plugin does</description>

  <dependencies>
    <dependency>
      <groupId>org.aleator</groupId>
      <artifactId>aleator-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.aleator</groupId>
      <artifactId>aleator-testing</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <configuration>
          <!-- The indexer fails the build if such a bundle imports an internal package of the API's jar. -->
          <bnd>
            Aleator-Imports: public
          </bnd>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-enforcer-plugin</artifactId>
        <version>3.5.0</version>
        <executions>
          <execution>
            <id>bundles-stand-alone</id>
            <goals>
              <goal>enforce</goal>
            </goals>
            <configuration>
              <rules>
                <bannedDependencies>
                  <message>This bundle sees only the public API, and reaches all else as services. Only its tests may depend on more.</message>
                  <searchTransitive>false</searchTransitive>
                  <excludes>
                    <exclude>org.aleator</exclude>
                  </excludes>
                  <includes>
                    <include>org.aleator:aleator-api</include>
                    <include>org.aleator:*:*:jar:test</include>
                  </includes>
                </bannedDependencies>
              </rules>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
