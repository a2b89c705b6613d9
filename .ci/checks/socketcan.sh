# Client and simulator on a real kernel's vcan0, in a QEMU guest.
source "$(dirname "$0")/../../tests/lib.sh"
need_hbk
tests/qemu/vcan-vm.sh 'sh devicenet.sh && sh canopen.sh' "$HBK" tests/qemu/{guest,canopen,devicenet}.sh
