# Runs in the guest of vcan-vm.sh: client and simulator on the kernel's vcan0, with can-utils as witness.
. ./guest.sh

touch log mp85a mp60
candump -L vcan0 >>log &
await /proc/net/can/rcvlist_all ' vcan0  *000 '
hbk sim mp85a --can socketcan://vcan0 --hold 1.5,2.5 >>mp85a &
simulators=$!
hbk sim mp60 --can socketcan://vcan0 --address 4 --hold 250 >>mp60 &
simulators="$simulators $!"
await mp85a '^ready' && await mp60 '^ready'
url=$(head -n 1 mp85a)
[ "$url" = 'canopen+socketcan://vcan0?node=3' ]
await log '703#00$' && await log '704#00$'

# Example 1 of the MP85A manual, section 13.4. 1.5 is 0x3FC00000.
cansend vcan0 603#4000300100000000
await log '583#430030010000C03F$'

expect 'gross.y = 2.5$' read "$url" gross.y --timeout 20
expect 'gross = 250$' read "$(head -n 1 mp60)" gross --timeout 20
expect wrote write "$url" workpiece.name 'PART-17-over-vcan' --timeout 20
expect '"PART-17-over-vcan"' read "$url" workpiece.name --timeout 20
expect 'gross.y = 2.5' watch "$url" --count 3 --timeout 20
await log '#0000C03F00002040$'
expect '^  4 .* mp60 ' scan canopen+socketcan://vcan0 --timeout 3
expect 'workpiece.name .* = "PART-17-over-vcan"' decode log --device mp85a
echo "CANopen works on vcan0"

# A scan's 127 requests meet a queue of ten frames of 16 bytes that passes 50 a second.
iproute2-tc qdisc add dev vcan0 root tbf rate 6400bit burst 80 limit 160
kill $simulators && wait $simulators
: >log
hbk scan canopen+socketcan://vcan0 --timeout 3 >out 2>&1
await log '#4000100000000000$' 127
iproute2-tc -s qdisc show dev vcan0 >queue
await queue 'dropped [1-9]'
echo "no frame is lost to a full transmit queue"
