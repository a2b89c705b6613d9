# Each size limit of docs/robustness.md, against the command, under a cap on memory and time.
source "$(dirname "$0")/../lib.sh"
[ -n "${HBK:-}" ] || need_hbk
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
# glibc reserves 64 MiB of addresses for each thread, which the cap would count as memory.
export MALLOC_ARENA_MAX=1

# ends STATUS PATTERN ARGUMENT...: the command must end so, within 512 MiB and two minutes.
ends() {
    local wanted=$1 pattern=$2 status=0
    shift 2
    (ulimit -v $((512 << 10)) && exec timeout 120 "$HBK" "$@") >output 2>&1 || status=$?
    if [ $status != "$wanted" ] || ! grep -qE -- "$pattern" output; then
        echo "hbk $(cut -c1-200 <<<"$*"): expected status $wanted and /$pattern/, got $status:"
        tail -n 5 output | cut -c1-400
        exit 1
    fi
}

# repeat COUNT TEXT prints the text that often, with %d counting from 1.
repeat() { awk -v count="$1" -v text="$2" 'BEGIN { for (n = 1; n <= count; n++) printf text, n }'; }
# endless NAME TEXT makes a file that never ends. It is read once.
endless() { rm -f "$1" && mkfifo "$1" && (timeout 120 bash -c 'yes "$2" >"$1"' - "$1" "$2" 2>/dev/null &); }

printf 'x;y\n1;2\n3;4\n' >good.csv
printf 'version = 1\nmodel = "mp85a"\n' >good.toml

# every_reader NAME PATTERN: each command that reads a file refuses NAME.*.
every_reader() {
    local kind
    for kind in C85 csv R85 dfq; do
        ends 1 "$2" convert "$1.$kind" out.json
        ends 1 "$2" report "$1.$kind" -o out.html
    done
    ends 1 "$2" evaluate "$1.C85" --setup good.toml
    ends 1 "$2" sim mp85a --replay "$1.csv"
    ends 1 "$2" demo --replay "$1.csv" --out demo
    ends 1 "$2" evaluate good.csv --setup "$1.toml"
    ends 1 "$2" report good.csv --setup "$1.toml" -o out.html
    ends 1 "$2" diff "$1.toml" good.toml
    ends 1 "$2" restore sim://mp85a "$1.toml"
    ends 1 "$2" read "dp://$scratch/no-port?address=3&gsd=$1.gsd" gross.x
    ends 1 'line is too long' decode "$1.log" --device mp85a
}

echo "sparse files, files without an end, and files of one line"
for kind in C85 csv R85 dfq toml gsd log; do
    truncate -s 17G "sparse.$kind"
    ln -s /dev/zero "zeros.$kind"
    head -c $(((1 << 20) + 1)) /dev/zero | tr '\0' 1 >"line.$kind"
done
every_reader sparse 'larger than the limit of (64 MiB|16 GiB|4 MiB)'
every_reader zeros 'line is longer than the limit of 1 MiB|from a regular file'
every_reader line 'line is longer than the limit of 1 MiB'
truncate -s $(((64 << 20) + 1)) sparse.C85 && truncate -s $(((4 << 20) + 1)) sparse.toml
ends 1 'limit of 64 MiB' convert sparse.C85 out.csv
ends 1 'limit of 4 MiB' diff sparse.toml good.toml

echo "streams of sound lines without an end"
padding=$(repeat 4000 ' ')
endless stream.csv "1;2$padding" && ends 1 'limit of 64 MiB' evaluate stream.csv --x 1 --y 2 --setup good.toml
endless stream.toml "# a comment" && ends 1 'limit of 4 MiB' diff stream.toml good.toml

echo "huge counts and lengths in files"
{ printf '[TYPE]\nC85\n[HEADER]\n' && repeat 2000 'Key %d;value\n'; } >header.C85
ends 1 'line 1001: no .DATA' convert header.C85 out.csv
{ printf '[TYPE]\nR85\n[HEADER]\n' && repeat 900 "Key %d;$(repeat 5000 a)\n"; } >header.R85
ends 1 'header is larger than the limit of 4 MiB' convert header.R85 out.csv
{ printf '[TYPE]\nR85\n[HEADER]\n[CANOBJ]' && repeat 20001 ';693108737' && printf '\n[DATA]\n'; } >wide.R85
ends 1 'limit of 20000' convert wide.R85 out.csv
printf 'K0100 4294967295\nK2002/4294967295 Bore\n' >count.dfq
ends 1 'limit of 20000' convert count.dfq out.csv
printf 'K2002/1 Bore\nK0001/1/4294967295 1\n' >waiting.dfq
ends 1 'more than 4000000 values' convert waiting.dfq out.csv
# One line gives a text to a value of every characteristic.
{ repeat 100 'K2002/%d Bore\n' && repeat 6000 'K0001/0/%d 1\n' && repeat 6000 "K0009/0/%d $(repeat 255 a)\n"; } >texts.dfq
ends 1 'more than 4000000 values' convert texts.dfq out.csv
{ cat good.toml && repeat 26000 "k%d.$(repeat 70 a.)b=1\n"; } >tables.toml
ends 1 'more keys and values than the limit of 100000' diff tables.toml good.toml
{ cat good.toml && printf 'a = ' && repeat 50000 '['; } >deep.toml
ends 1 'deep.toml' diff deep.toml good.toml
printf 'x;y;t\n0;0;0\n1;1;1e30\n' >slow.csv
ends 1 '3600|hour' demo --replay slow.csv --out demo
repeat 100 '(1.0) can%d 080#\n' >interfaces.log
ends 1 'more than 64 interfaces' decode interfaces.log --device mp85a
{ echo '(1.0) can0 583#41302003FFFFFFFF' && repeat 6000 '(1.0) can0 583#0001020304050607\n(1.0) can0 583#1001020304050607\n'; } >transfer.log
ends 0 'can0|583' decode transfer.log --device mp85a

echo "stored state"
mkdir -p state/flash
printf 'hbk simulator state\nformat 1\nmodel mp85a\n' >state/hbk-state.txt
printf 'HBKS\1\5mp85a' >state/flash/system && truncate -s 17G state/flash/system
ends 1 'flash/system is damaged' sim mp85a --state state
truncate -s 17G state/hbk-state.txt
ends 1 'state folder' sim mp60 --state state

echo "huge counts and lengths in arguments"
huge=99999999999999999999999 long=$(repeat 100000 a)
ends 2 'count' sim mp85a --count 256
ends 2 '1 to 254' sim mp85a --count 255
ends 2 'speed' sim mp85a --speed 1e300
ends 2 'cycles' sim mp85a --cycles $huge
ends 2 'seconds' sim mp85a --cycles 1 --period 1e300
ends 2 '16 slots' sim ml77b --rack "$(repeat 10000 1ch,)1ch"
ends 2 'seconds' read sim://mp85a gross.x --timeout inf
ends 0 'gross.x' --json read sim://mp85a gross.x --timeout 1e19
ends 0 '[0-9]' watch sim://mp85a --count 1 --interval 1e19
ends 2 'seconds' scan slcan+tcp://127.0.0.1:0 --timeout 1e300
ends 2 'cycles' record sim://mp85a --out records --cycles $huge
ends 2 'no object' read sim://mp85a "$long"
ends 2 '59' write sim://mp85a workpiece.name "$long"
ends 2 'curve.block_points' write sim://mp85a curve.block_points $huge
ends 2 'module' image mp85adp "$(repeat 20000 2,)2"
ends 2 'slots' image ml77b "$(repeat 10000 1ch/)1ch"
ends 2 'bytes' image mp85adp 2 --inputs "$long"
