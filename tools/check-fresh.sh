#!/usr/bin/env bash
# Rebuilds everything that is generated, and fails if the checkout held something else.
set -euo pipefail
cd "$(dirname "$0")/.."

digests() { find static frontend/src/generated docs -type f | sort | xargs git hash-object -- | sort; }

before=$(digests)
make --no-print-directory static
if [ "$before" != "$(digests)" ]; then
  echo "Generated files were stale and have been rebuilt. Commit them:" >&2
  git status --short static frontend/src/generated docs >&2
  exit 1
fi
