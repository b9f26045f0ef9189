<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.maha</groupId>
    <artifactId>maha</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>images</artifactId>
  <packaging>pom</packaging>
  <description>Container images, built without a Docker daemon</description>

  <modules>
    <module>peu</module>
    <module>operator</module>
    <module>api</module>
  </modules>

  <properties>
    <!-- Any image with Java 17 or later on its PATH, or tar://FILE. A model in a .java file needs a JDK. -->
    <images.base>eclipse-temurin:17-jdk</images.base>
    <!-- The chart's image.registry. No public registry answers to the default. -->
    <images.registry>localhost/maha</images.registry>
    <images.tag>${project.version}</images.tag>
    <images.architecture>amd64</images.architecture>
    <images.goal>buildTar</images.goal>
  </properties>

  <build>
    <resources>
      <resource>
        <directory>${project.basedir}/../..</directory>
        <includes>
          <include>LICENSE</include>
        </includes>
      </resource>
    </resources>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>com.google.cloud.tools</groupId>
          <artifactId>jib-maven-plugin</artifactId>
          <version>3.5.2</version>
          <configuration>
            <from>
              <image>${images.base}</image>
              <platforms>
                <platform>
                  <os>linux</os>
                  <architecture>${images.architecture}</architecture>
                </platform>
              </platforms>
            </from>
            <to>
              <image>${images.registry}/${image.name}:${images.tag}</image>
            </to>
            <container>
              <!-- A number, so that the kubelet can tell that it is not root. -->
              <user>65532:65532</user>
            </container>
            <outputPaths>
              <tar>${project.basedir}/../../target/images/maha-${image.name}.tar</tar>
            </outputPaths>
          </configuration>
          <executions>
            <execution>
              <phase>package</phase>
              <goals>
                <goal>${images.goal}</goal>
              </goals>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <!-- -Dimages.push sends the images to images.registry instead of writing archives. -->
    <profile>
      <id>push</id>
      <activation>
        <property>
          <name>images.push</name>
        </property>
      </activation>
      <properties>
        <images.goal>build</images.goal>
      </properties>
    </profile>
    <profile>
      <id>arm</id>
      <activation>
        <os>
          <arch>aarch64</arch>
        </os>
      </activation>
      <properties>
        <images.architecture>arm64</images.architecture>
      </properties>
    </profile>
  </profiles>
</project>
