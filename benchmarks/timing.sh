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

# Runs a JMH class. Prints a line for each method and parameter: both, the score and its error.
jmh() {
  java -Duser.language=en -Duser.country=US -cp "$classpath" org.openjdk.jmh.Main "$1" -foe true -rf csv -rff "$work/jmh.csv" \
    >"$work/log" 2>&1 || { cat "$work/log" >&2; exit 1; }
  tr -d '"\r' <"$work/jmh.csv" | awk -F, 'NR > 1 { sub(/.*\./, "", $1); print $1, $8, $5, $6 }'
}
