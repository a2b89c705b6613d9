# Runs in the guest of vcan-vm.sh: the DeviceNet client and slave on the kernel's vcan0.
. ./guest.sh

touch frames digiclip
candump -L vcan0 >>frames &
witness=$!
await /proc/net/can/rcvlist_all ' vcan0  *000 '
hbk sim df30dn --can socketcan://vcan0 --address 5 --hold 0.5 >>digiclip &
simulator=$!
await digiclip '^ready'
url=$(head -n 1 digiclip)
[ "$url" = 'devicenet+socketcan://vcan0?mac=5' ]
await frames '42F#00890301000000$' 2

expect wrote write "$url" unit kilonewtons --timeout 20
expect 'gross = 0.5$' read "$url" gross --timeout 20
expect '^  5 .* df30dn ' scan devicenet+socketcan://vcan0 --timeout 3

# The first step of the digiCLIP manual's section 7.6. It succeeds only if the client has released the slave.
cansend vcan0 42E#004B03010300
await frames '42B#00CB00$'
expect 'write unit .* = "kilonewtons"' decode frames --device df30dn
kill $simulator $witness && wait $simulator
wait
echo "DeviceNet works on vcan0"
