# The wheel, the source distribution and a git URL each install into a new virtual environment outside
# the checkout, and run `hbk demo` and a press cycle there. PROFILE=release builds as a user's pip does.
source "$(dirname "$0")/../lib.sh"
need_python
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# One target folder and one interpreter, so that the three builds share the dependencies.
base=$(python -c 'import os, sys; print(os.path.realpath(sys._base_executable))')
export CARGO_TARGET_DIR=$TARGET MATURIN_PEP517_ARGS="--profile ${PROFILE:-dev}" MATURIN_PEP517_USE_BASE_PYTHON=1
export PIP_DISABLE_PIP_VERSION_CHECK=1

maturin build --quiet --interpreter "$base" --profile "${PROFILE:-dev}" --out "$scratch"
maturin sdist --out "$scratch" 2>"$scratch/log" || { cat "$scratch/log" && false; }
# A repository of the files as they are now, committed or not.
git init --quiet "$scratch/repository"
snapshot() { git --git-dir "$scratch/repository/.git" --work-tree "$ROOT" -c user.name=test -c user.email= "$@"; }
snapshot add --all
snapshot commit --quiet --no-gpg-sign --message snapshot

for source in "$scratch"/hbk-*-cp310-abi3-*.whl "$scratch"/hbk-*.tar.gz "git+file://$scratch/repository"; do
    echo "installing ${source##*/} after $SECONDS s"
    cd "$(mktemp -d "$scratch/user.XXXX")"
    python -m venv --without-pip venv
    python -m pip --python venv/bin/python install --quiet --no-compile "$source"
done

echo "using each after $SECONDS s"
for folder in "$scratch"/user.*; do
    cd "$folder"
    venv/bin/hbk demo >demo.txt
    grep -q OK demo.txt
    venv/bin/python -I "$ROOT/tests/python/installed.py"
done
