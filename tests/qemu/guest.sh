# Shared by the scripts that run in the guest of vcan-vm.sh. Source it.
set -eu

# Waits until a file has at least a number of lines that match: await FILE PATTERN [COUNT]
await() {
    for _ in $(seq 600); do
        [ "$(grep -c -- "$2" "$1")" -ge "${3:-1}" ] && return
        sleep 0.1
    done
    echo "$1 lacks ${3:-1} of: $2" && tail -n 30 "$1" && exit 1
}

# Runs hbk and looks for a pattern in its output: expect PATTERN ARGUMENT...
expect() {
    pattern=$1 && shift
    hbk "$@" >out && grep -q -- "$pattern" out && return
    echo "hbk $* did not print: $pattern" && cat out && exit 1
}
