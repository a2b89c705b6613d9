# aqdefreader, an independent Q-DAS reader, must find our values in our DFQ files.
source "$(dirname "$0")/../lib.sh"
need_hbk
need_python
pytest -q -p no:cacheprovider tests/peers/test_qdas.py
