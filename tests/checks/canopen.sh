# The Python package canopen against our node and our client.
source "$(dirname "$0")/../lib.sh"
need_hbk
need_python
pytest --quiet -p no:cacheprovider tests/peers/cia301
