# The Python package's annotations, and its stub against the native module.
source "$(dirname "$0")/../../tests/lib.sh"
source tests/python/lib.sh
need_package
export MYPY_CACHE_DIR=$TARGET/mypy
PYTHONPATH= mypy --strict hbk-py/python/hbk
(cd "$PYTHONPATH" && stubtest --mypy-config-file "$ROOT/pyproject.toml" hbk._native)
