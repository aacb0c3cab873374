# What the benchmarks share. It is sourced by them, and not run.
set -euo pipefail

root=$(cd "$(dirname "$0")/.." && pwd)
: "${MORPHWERK_DATA:?set it to the folder of outside data}"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
morphwerk=$root/morphwerk
"$morphwerk" --version

need() {
  command -v "$1" >/dev/null || { echo "install $2 first" >&2; exit 2; }
}

# Prints the wall and CPU seconds of a command.
seconds() {
  local TIMEFORMAT='%R %U %S'
  { time "$@" >"$work/log" 2>&1; } 2>"$work/time" || { cat "$work/log" >&2; exit 1; }
  awk '{ gsub(",", "."); print $1, $2 + $3 }' "$work/time"
}

# In short runs noise matters, so they are the median of three.
median() {
  for _ in 1 2 3; do seconds "$@"; done | LC_ALL=C sort -n | sed -n 2p
}

heading() {
  printf '\n%-28s %9s %9s %7s %9s\n' 'wall seconds' Morphwerk "$1" ratio 'CPU ratio'
}

# Takes a task, our seconds and the peer's.
row() {
  echo "$2 $3" | awk -v task="$1" '{
    printf "%-28s %9.2f %9.2f %7.1f %9.1f\n", task, $1, $3, $3 / $1, $4 / $2 }'
}

# Shuffles the same way each time.
shuffle() {
  shuf --random-source=<(seq 100000000) "$@"
}

# Builds benchmarks/jvm, and sets its class path.
build_jvm() {
  (cd "$root" && mvn -B -q -Dmaven.test.skip -Dspotless.check.skip -Dcheckstyle.skip \
    -pl benchmarks/jvm -am package org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath) >"$work/log" 2>&1 ||
    { cat "$work/log" >&2; exit 1; }
  classpath=$root/benchmarks/jvm/target/classes:$(cat "$root/benchmarks/jvm/target/classpath")
}

# Runs a JMH class, with any further options, in three rounds. For each method and parameter it prints
# both, and the nanoseconds of the best iteration: a shared machine only ever adds time.
jmh() {
  for _ in 1 2 3; do
    java -Duser.language=en -Duser.country=US -Dslf4j.internal.verbosity=ERROR \
      -cp "$classpath" org.openjdk.jmh.Main "$@" -f 1 -bm avgt -tu ns -foe true || exit 1
  done | awk '
    /^# Benchmark:/ { method = $3; sub(/.*\./, "", method); parameter = "-" }
    /^# Parameters:/ { parameter = $NF; sub(/\)/, "", parameter) }
    /^Iteration/ { key = method " " parameter; if (!(key in best) || $3 < best[key]) best[key] = $3 }
    END { for (key in best) print key, best[key] }' | sort
}
