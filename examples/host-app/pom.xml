<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <!-- The parent only supplies versions and the checks. A host needs just the one dependency. -->
  <parent>
    <groupId>org.aleator</groupId>
    <artifactId>aleator</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>example-host-app</artifactId>
  <description>An application that embeds Aleator; also packed as a Spring Boot fat jar</description>
  <dependencies>
    <dependency>
      <groupId>org.aleator</groupId>
      <artifactId>aleator-embed</artifactId>
    </dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <groupId>org.springframework.boot</groupId>
        <artifactId>spring-boot-maven-plugin</artifactId>
        <version>3.5.6</version>
        <executions>
          <execution>
            <goals>
              <goal>repackage</goal>
            </goals>
            <configuration>
              <classifier>boot</classifier>
              <mainClass>org.aleator.example.host.HostApp</mainClass>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
