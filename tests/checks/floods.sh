# Clients that stall or flood one endpoint of the simulator, while the others must go on answering.
source "$(dirname "$0")/../lib.sh"
need_hbk
need_python
pytest --quiet -p no:cacheprovider tests/peers/test_floods.py
