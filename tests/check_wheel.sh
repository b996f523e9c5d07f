#!/usr/bin/env bash
# Installs the built wheel into a fresh environment outside the checkout, and has it do its main jobs there.
# Given an argument, such as git+URL, it installs that instead, with all its dependencies.
set -euo pipefail
root="$(cd "$(dirname "$0")/.." && pwd)"
scratch="$(mktemp -d)"
trap 'rm -rf "$scratch"' EXIT
cd "$root"
.venv/bin/python -c '
import sys
from pathlib import Path
from tests.support.companies import invent
from tests.support.printing import Design, as_pdf
from tests.support.scanning import as_photos
Path(sys.argv[1], "photo.jpg").write_bytes(as_photos(as_pdf(invent(3), Design()), 3)[0])' "$scratch"
cp examples/galvanovna_2001-2012.csv "$scratch/company.csv"
cd "$scratch"
"$root/.venv/bin/python" -m venv venv
if [ $# -gt 0 ]; then
  venv/bin/pip install --quiet "$1"
else
  venv/bin/pip install --quiet --no-deps "$root"/dist/*.whl
  # The libraries are borrowed from .venv. Its link to the checkout is a .pth file, which this does not follow.
  echo "$root"/.venv/lib/*/site-packages >"$(echo venv/lib/*/site-packages)/libraries.pth"
fi
# The classifiers are kept under a hash of their sources, so the checkout's serve only if the wheel has the same ones.
mkdir -p cache/bilance
cp "$root"/bot/language/__pycache__/*.npz "${XDG_CACHE_HOME:-$HOME/.cache}"/bilance/*.npz cache/bilance 2>/dev/null || true
export XDG_CACHE_HOME="$scratch/cache"
bilance() { env -u PYTHONPATH -u BILANCE_DATA -u BILANCE_RULES venv/bin/bilance "$@"; }
expect() { grep "$1" >/dev/null || { echo "The installed Bilance did not say: $1"; exit 1; }; }
echo "proč klesl zisk?" | bilance chat --example | expect "Přispělo k tomu"
bilance analyze photo.jpg --json | expect total_assets
bilance report company.csv -o report.pdf
head -c 4 report.pdf | expect %PDF
bilance rules test
