#!/usr/bin/env bash
# Usage: tests/qemu/vcan-vm.sh COMMAND FILE...
#
# Runs a shell command in a throwaway Linux guest that has vcan0 up and no network device. The files
# are in its working directory and on its PATH, beside busybox, iproute2-tc, cansend and candump. Exits with
# the command's status, or with 125 if the guest gave none.
[ $# -ge 2 ] || { echo "usage: $0 COMMAND FILE..." >&2; exit 125; }
command=$1
mapfile -t files < <(realpath "${@:2}")
source "$(dirname "$0")/../lib.sh"
need_debian busybox-static can-utils cpio iproute2
need_qemu

modules=(can can-raw can-dev vcan sch_tbf)
kernel=$TARGET/guest-kernel
if [ ! -d "$kernel" ]; then
    need_package_lists
    download_debian "$kernel.new" "$(apt-cache depends linux-image-amd64 | awk '/Depends: linux-image/ {print $2}')"
    wanted=("${modules[@]/#/*/}")
    dpkg-deb --fsys-tarfile "$kernel.new"/*.deb |
        tar -x -C "$kernel.new" --transform 's,.*/,,' --wildcards '*/vmlinuz-*' "${wanted[@]/%/.ko}"
    rm "$kernel.new"/*.deb
    mv "$kernel.new" "$kernel"
fi

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
root=$work/root
mkdir -p "$root"/{bin,dev,proc,sys,tmp,payload}
cp /bin/busybox /usr/bin/{cansend,candump} "$root/bin"
cp "$kernel"/*.ko "$root"
# Debian's tc gets another name, because busybox prefers its own, which cannot add a queue.
cp /sbin/tc "$root/bin/iproute2-tc"
cp -L "${files[@]}" "$root/payload"
{ ldd "$root"/{bin,payload}/* 2>/dev/null || true; } |
    awk '/\(0x/ && $(NF-1) ~ /^\// {print $(NF-1)}' | sort -u | xargs -r cp -L --parents -t "$root"
printf '%s\n' "$command" >"$root/command"
cat >"$root/init" <<INIT
#!/bin/busybox sh
/bin/busybox --install -s /bin
export PATH=/bin:/payload
mount -t devtmpfs dev /dev; mount -t proc proc /proc; mount -t sysfs sys /sys
for module in ${modules[*]}; do insmod /\$module.ko; done
if ip link set lo up && ip link add vcan0 type vcan && ip link set vcan0 up; then
    # Serial ports: 0 kernel log, 1 command output, 2 exit status.
    exec 3>/dev/ttyS1; stty -opost <&3
    cd /payload; sh /command </dev/null >&3 2>&1
    echo \$? >/dev/ttyS2
    sleep 0.2 # lets the output drain
fi
poweroff -f
INIT
chmod +x "$root/init"
(cd "$root" && find . | cpio -o -H newc --quiet) >"$work/initrd"

timeout 600 qemu-system-x86_64 -accel tcg -cpu max -m 512 -nodefaults -nic none -display none -no-reboot \
    -kernel "$kernel"/vmlinuz-* -initrd "$work/initrd" -append 'console=ttyS0 quiet panic=-1' \
    -serial "file:$work/log" -serial stdio -serial "file:$work/status" </dev/null || true
status=$(tr -dc 0-9 <"$work/status") || true
[ -n "$status" ] && exit "$status"
echo "the guest gave no exit status; it did not boot, or timed out" >&2
cat "$work/log" >&2
exit 125
