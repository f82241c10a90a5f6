<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.lanewise</groupId>
    <artifactId>lanewise-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>lanewise-generator</artifactId>
  <description>Writes the lane, float and unrolled forms of kernels during the build.</description>

</project>
