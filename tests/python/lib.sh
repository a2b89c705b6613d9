# Puts the package, with a debug build of its native module, on the PYTHONPATH without installing it.
need_package() {
    need_python
    need_hbk
    local folder=$TARGET/python suffix=so
    [ "$(uname)" != Darwin ] || suffix=dylib
    rm -rf "$folder" && mkdir -p "$folder"
    cp -r hbk-py/python/hbk "$folder"
    export HBK_NATIVE=$folder/hbk/_native.abi3.so PYTHONPATH=$folder
    cp "$TARGET/debug/libhbk_py.$suffix" "$HBK_NATIVE"
}
