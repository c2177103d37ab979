<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.almanac</groupId>
    <artifactId>almanac</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>almanac-application</artifactId>
  <description>The use cases, and the ports that they need.</description>

  <dependencies>
    <dependency>
      <groupId>dev.almanac</groupId>
      <artifactId>almanac-domain</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The contract that every store's tests inherit. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <includes>
                <include>**/StoreContract*</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
