<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.refmath</groupId>
    <artifactId>refmath-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>refmath-maven-plugin</artifactId>
  <packaging>maven-plugin</packaging>
  <name>refmath Maven plugin</name>
  <description>Generates Java from the equations in reference pages, and again when they change.</description>

  <prerequisites>
    <maven>3.8.7</maven>
  </prerequisites>

  <properties>
    <!-- The generator on the class path registers a processor that has nothing to do here. -->
    <maven.compiler.proc>none</maven.compiler.proc>
    <!-- Otherwise a second build would take the last shaded jar, with its old generator, for the plain one. -->
    <maven.jar.forceCreation>true</maven.jar.forceCreation>
    <maven-api.version>3.8.7</maven-api.version>
    <it.projects>${project.build.directory}/it-projects</it.projects>
    <plugin-tools.version>3.16.0</plugin-tools.version>
  </properties>

  <!-- Excluded is whatever Maven supplies, no goal uses, or the plugin's jar holds. -->
  <dependencies>
    <dependency>
      <groupId>io.refmath</groupId>
      <artifactId>refmath-generator</artifactId>
      <exclusions>
        <exclusion>
          <groupId>info.picocli</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.slf4j</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>io.refmath</groupId>
      <artifactId>refmath-specs</artifactId>
    </dependency>
    <dependency>
      <groupId>org.codehaus.plexus</groupId>
      <artifactId>plexus-build-api</artifactId>
      <version>1.2.0</version>
      <exclusions>
        <exclusion>
          <groupId>javax.inject</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.codehaus.plexus</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.eclipse.sisu</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.slf4j</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <!-- The build API needs it. Once it is shaded, Maven 3.8 adds its version 1.1, which goes unused. -->
    <dependency>
      <groupId>org.codehaus.plexus</groupId>
      <artifactId>plexus-utils</artifactId>
      <version>3.6.4</version>
    </dependency>

    <dependency>
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-core</artifactId>
      <version>${maven-api.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-plugin-api</artifactId>
      <version>${maven-api.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.maven.plugin-tools</groupId>
      <artifactId>maven-plugin-annotations</artifactId>
      <version>${plugin-tools.version}</version>
      <scope>provided</scope>
    </dependency>

    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- The notice of the one library that does not come in the generator's jar. -->
      <resource>
        <directory>src/licenses</directory>
        <targetPath>META-INF/licenses</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-plugin-plugin</artifactId>
        <version>${plugin-tools.version}</version>
        <configuration>
          <goalPrefix>refmath</goalPrefix>
          <requiredJavaVersion>17</requiredJavaVersion>
        </configuration>
        <executions>
          <!-- The runtime module needs the descriptor, and `mvn compile` stops before its usual phase. -->
          <execution>
            <id>default-descriptor</id>
            <phase>none</phase>
          </execution>
          <execution>
            <id>descriptor</id>
            <phase>compile</phase>
            <goals>
              <goal>descriptor</goal>
            </goals>
          </execution>
          <execution>
            <id>help</id>
            <goals>
              <goal>helpmojo</goal>
            </goals>
            <configuration>
              <helpPackageName>io.refmath.maven.help</helpPackageName>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- Maven reads the POM of each dependency in every build, so the generator goes into the jar. -->
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <!--
                refmath-specs stays apart: it is javac's class path while bindings are read, and must hold nothing else.
                So does the build API, which m2e replaces with its own by its coordinates.
              -->
              <artifactSet>
                <includes>
                  <include>io.refmath:refmath-generator</include>
                  <include>org.codehaus.plexus:plexus-utils</include>
                </includes>
              </artifactSet>
              <filters combine.children="append">
                <filter>
                  <artifact>io.refmath:refmath-generator</artifact>
                  <excludes>
                    <exclude>META-INF/services/**</exclude>
                    <exclude>META-INF/licenses/picocli.txt</exclude>
                    <exclude>io/refmath/generator/cli/**</exclude>
                    <exclude>io/refmath/shaded/picocli/**</exclude>
                  </excludes>
                </filter>
              </filters>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- An example holds only what a user would copy. The scripts that check it, in src/it, are laid over it here. -->
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <executions>
          <execution>
            <id>clear-projects</id>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>clean</goal>
            </goals>
            <configuration>
              <excludeDefaultDirectories>true</excludeDefaultDirectories>
              <filesets>
                <fileset>
                  <directory>${it.projects}</directory>
                </fileset>
              </filesets>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <executions>
          <execution>
            <id>gather-projects</id>
            <phase>integration-test</phase>
            <goals>
              <goal>copy-resources</goal>
            </goals>
            <configuration>
              <outputDirectory>${it.projects}</outputDirectory>
              <resources>
                <resource>
                  <directory>../examples</directory>
                  <excludes>
                    <exclude>*/target/**</exclude>
                    <!-- It needs the runtime's jar, so that module runs it. -->
                    <exclude>opengl/**</exclude>
                  </excludes>
                </resource>
                <resource>
                  <directory>src/it</directory>
                </resource>
              </resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-invoker-plugin</artifactId>
        <configuration>
          <projectsDirectory>${it.projects}</projectsDirectory>
          <pomExcludes>
            <pomExclude>parent/pom.xml</pomExclude>
          </pomExcludes>
          <scriptVariables>
            <pages>${refmath.pages}</pages>
            <pagesRequired>${refmath.pages.required}</pagesRequired>
            <slow>${refmath.slow}</slow>
            <otherJdk>${refmath.otherJdk}</otherJdk>
            <root>${project.basedir}/..</root>
            <figures>${project.basedir}/../runtime/src/test/resources/transforms.tsv</figures>
          </scriptVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
