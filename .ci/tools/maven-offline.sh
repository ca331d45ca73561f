#!/usr/bin/env bash
# `mvn-offline`: Maven with a repository of its own that holds the plugins for building and signing, so that no test needs a registry.
set -euo pipefail
repository=$UPBUILD_TOOLS/maven-repository
project=$(mktemp -d)
trap 'rm -rf "$project"' EXIT
mkdir -p "$project/src/main/java"
echo 'class A {}' >"$project/src/main/java/A.java"
cat >"$project/pom.xml" <<POM
<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>a</groupId><artifactId>a</artifactId><version>1</version>
  <properties><maven.compiler.source>8</maven.compiler.source><maven.compiler.target>8</maven.compiler.target></properties>
  <build><plugins><plugin>
    <artifactId>maven-gpg-plugin</artifactId><version>3.2.7</version>
    <executions><execution><goals><goal>sign</goal></goals></execution></executions>
  </plugin></plugins></build>
</project>
POM
mvn -B -q -f "$project/pom.xml" -Dmaven.repo.local="$repository" -Dgpg.skip verify
printf '#!/usr/bin/env bash\nexec %q --offline %q "$@"\n' "$(command -v mvn)" "-Dmaven.repo.local=$repository" >"$UPBUILD_TOOLS/bin/mvn-offline"
chmod +x "$UPBUILD_TOOLS/bin/mvn-offline"
