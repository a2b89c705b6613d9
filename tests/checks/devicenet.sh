# python-can, sending raw frames, must get the digiCLIP manual's answers from the simulator.
source "$(dirname "$0")/../lib.sh"
need_hbk
need_python
pytest -q -p no:cacheprovider tests/peers/test_devicenet.py
