#!/usr/bin/env bash
# Usage: check_extras.sh WHEEL [EXTRA...]
# Installs the wheel in a clean venv for each extra, and runs that extra's feature there.
set -euo pipefail
tests=$(cd "$(dirname "$0")" && pwd)
wheel=$(cd "$(dirname "$1")" && pwd)/$(basename "$1")
shift
(($#)) || set -- none tables formula sklearn plot progress parquet dask all
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

status=0
for extra; do
  wanted=$wheel
  [[ $extra == none ]] || wanted+="[$extra]"
  python -m venv --clear --without-pip clean
  if python -m pip --python clean/bin/python install --quiet --no-compile "$wanted" &&
    clean/bin/python -I "$tests/use_extra.py" "$extra"; then
    echo "$extra: passed"
  else
    echo "$extra: FAILED"
    status=1
  fi
done
exit $status
