<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.maha</groupId>
    <artifactId>images</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>peu-image</artifactId>
  <description>The PEU and the checkpoint server. A pod names the main class.</description>

  <properties>
    <image.name>peu</image.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.maha</groupId>
      <artifactId>lp-runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.maha</groupId>
      <artifactId>models</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>com.google.cloud.tools</groupId>
        <artifactId>jib-maven-plugin</artifactId>
        <configuration>
          <extraDirectories>
            <paths>
              <path>
                <from>${project.basedir}/../../lp-runtime/src/main/jvm</from>
                <into>/app</into>
              </path>
            </paths>
          </extraDirectories>
          <container>
            <entrypoint>
              <arg>java</arg>
              <arg>@/app/jit.options</arg>
              <arg>-cp</arg>
              <arg>/app/libs/*</arg>
            </entrypoint>
          </container>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
