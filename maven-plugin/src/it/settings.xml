<settings xmlns="http://maven.apache.org/SETTINGS/1.0.0">
  <!-- The builds have a repository of their own, which takes what it can from the user's before it downloads. -->
  <profiles>
    <profile>
      <id>user-repository</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <repositories>
        <repository>
          <id>user-repository</id>
          <url>@localRepositoryUrl@</url>
          <releases>
            <checksumPolicy>ignore</checksumPolicy>
          </releases>
        </repository>
      </repositories>
      <pluginRepositories>
        <pluginRepository>
          <id>user-repository</id>
          <url>@localRepositoryUrl@</url>
          <releases>
            <checksumPolicy>ignore</checksumPolicy>
          </releases>
        </pluginRepository>
      </pluginRepositories>
    </profile>
    <!-- The invoker passes -Pslow on, and Maven complains of a profile that it does not know. -->
    <profile>
      <id>slow</id>
    </profile>
  </profiles>
</settings>
