#!/usr/bin/env bash
# Pins every Python dependency in constraints.txt. Needs uv; pass --upgrade to move the pins on.
set -euo pipefail
cd "$(dirname "$0")/.."
uv pip compile --quiet --universal --all-extras --python-version 3.11 --no-annotate \
  --custom-compile-command tools/lock.sh --output-file constraints.txt pyproject.toml "$@"
