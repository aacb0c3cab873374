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
