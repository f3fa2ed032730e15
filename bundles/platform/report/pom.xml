<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.aleator</groupId>
    <artifactId>aleator-area</artifactId>
    <version>0.1.0</version>
    <relativePath>../../area.xml</relativePath>
  </parent>
  <artifactId>aleator-report</artifactId>
  <description>Results as text, JSON, CSV, Markdown, HTML, LaTeX and xlsx, and scripts as reports</description>
  <dependencies>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel</artifactId>
      <version>0.20.2</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark-ext-gfm-tables</artifactId>
      <version>0.33.0</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
