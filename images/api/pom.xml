<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.maha</groupId>
    <artifactId>images</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>api-image</artifactId>
  <description>The service, in Quarkus' own layout</description>

  <properties>
    <image.name>api</image.name>
  </properties>

  <!-- Only to build the service first. -->
  <dependencies>
    <dependency>
      <groupId>io.maha</groupId>
      <artifactId>api</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>com.google.cloud.tools</groupId>
        <artifactId>jib-maven-plugin</artifactId>
        <configuration>
          <container>
            <entrypoint>
              <arg>java</arg>
              <arg>-XX:MaxRAMPercentage=50</arg>
              <arg>-XX:+UseSerialGC</arg>
              <arg>-XX:TieredStopAtLevel=1</arg>
              <arg>-XX:+ExitOnOutOfMemoryError</arg>
              <arg>-jar</arg>
              <arg>/api/quarkus-run.jar</arg>
            </entrypoint>
          </container>
          <extraDirectories>
            <paths>
              <path>
                <from>${project.basedir}/../../api/target/quarkus-app</from>
                <into>/api</into>
              </path>
            </paths>
          </extraDirectories>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
