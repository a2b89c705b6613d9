# Wireshark's CANopen dissector reads our frames as we do.
source "$(dirname "$0")/../../tests/lib.sh"
need_debian tshark
need_hbk
need_python
pytest --quiet -p no:cacheprovider tests/peers/cia301/with_tshark.py
