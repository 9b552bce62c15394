# Sourced by the scripts beside it: a scratch folder that is removed at exit, and quiet Maven.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
libraries=(core kinetics radiation reduced-order shock)
no_checks=(-DskipTests -Dspotless.check.skip -Dcheckstyle.skip)

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

# Runs a command, and shows its output only if it fails.
quietly() {
  "$@" >"$scratch/log" 2>&1 </dev/null || {
    tail -n 60 "$scratch/log" >&2
    fail "$*"
  }
}

# maven FOLDER ARGS
maven() {
  (cd "$1" && shift && quietly mvn --batch-mode --no-transfer-progress "$@")
}
