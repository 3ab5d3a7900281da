# shellcheck shell=sh disable=SC2034,SC2154
# Sourced by ./pitstop in a checkout. Builds the sources if they have changed, and sets $jars (the
# folder of pitstop.jar), $classpath and $gurobi.
#
# Each state of the sources gets a folder of its own, so a rebuild never replaces a jar that a long
# benchmark is running from, and Maven's usual target folder is left to `mvn`.

builds=$home/target/launcher
sources=$(cd -- "$home" && find pom.xml src/main -type f -exec cksum {} + | LC_ALL=C sort | cksum)
jars=$builds/${sources%% *}

# Whether the build is complete, and the Maven repository still has the jars that it needs.
built() {
  [ -f "$jars/pitstop.jar" ] || return 1
  IFS= read -r libraries <"$jars/runtime.path"
  IFS= read -r gurobi <"$jars/provided.path"
  classpath=$jars/pitstop.jar:$libraries
  rest=$libraries:$gurobi:
  while [ -n "$rest" ]; do
    [ -f "${rest%%:*}" ] || return 1
    rest=${rest#*:}
  done
}

build() {
  command -v mvn >/dev/null || fail "Maven was not found; install it to build Pitstop"
  echo "pitstop: building; this happens on first use and when the sources change" >&2
  work=$(mktemp -d "$builds/work.XXXXXX") || exit 3
  trap 'rm -rf -- "$work"' EXIT
  trap 'exit 130' INT TERM HUP
  cd -- "$home" || exit 3
  MAVEN_OPTS="${lean:+$lean -XX:+UseSerialGC }${MAVEN_OPTS:-}" mvn -B -q -Dquick -Dlauncher="target/launcher/${work##*/}" compile jar:jar \
    dependency:build-classpath@runtime dependency:build-classpath@provided \
    </dev/null >"$work/log" 2>&1 9>&- || {
    cat -- "$work/log" >&2
    fail "the build failed; Maven's output is above"
  }
  find "$builds" -mindepth 1 -maxdepth 1 -type d -mtime +30 -exec rm -rf -- {} +
  mkdir -p -- "$jars" &&
    mv -f -- "$work/runtime.path" "$work/provided.path" "$jars" &&
    mv -f -- "$work"/pitstop-*.jar "$jars/pitstop.jar"
}

if ! built; then
  { mkdir -p -- "$builds" && [ -w "$builds" ]; } 2>/dev/null ||
    fail "cannot build in $builds; the checkout must be writable"
  (
    # Without flock two launchers both build, which is wasteful but safe.
    flock 9 2>/dev/null
    built || build
  ) 9>"$builds/lock" || exit
  built || fail "the build left no jar in $jars"
fi
