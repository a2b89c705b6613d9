# The Python package's tests, on a debug build. Arguments go to pytest, except that --generate
# rewrites the modules that are made from the dictionaries.
source "$(dirname "$0")/../lib.sh"
source tests/python/lib.sh
need_package
if [ "${1:-}" = --generate ]; then
    python hbk-py/generate.py "$HBK_NATIVE"
else
    pytest --quiet -p no:cacheprovider -p hbk.pytest_plugin tests/python "$@"
fi
