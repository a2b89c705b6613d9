"""The hbk command against python-canopen's LocalNode, which joins the simulator's bus as node 9."""

import pytest

TIMEOUT = ("--timeout", 20)


@pytest.fixture
def peer(start):
    bench = start("mp85a")
    node = bench.network.create_node(9, str(bench.eds))
    node.sdo[0x2084].raw = 5088
    node.url = f"{bench.link}?node=9"
    return node


def test_numbers_and_texts_go_both_ways(peer, hbk):
    peer.sdo[0x3000][1].raw = -12.5
    assert hbk.value(peer.url, "gross.x") == -12.5
    hbk.text("write", peer.url, "filter", "50 Hz", *TIMEOUT)
    assert peer.sdo[0x2191].raw == 949
    for text in ["OK", "four", "seven b", "PART-17 in three parts"]:
        hbk.text("write", peer.url, "workpiece.name", text, *TIMEOUT)
        assert peer.sdo[0x291F].raw == text
        peer.sdo[0x291F].raw = text[::-1]
        assert hbk.value(peer.url, "workpiece.name") == text[::-1]
    hbk.text("write", peer.url, "workpiece.name", "", *TIMEOUT)
    assert peer.data_store[0x291F][0] == b""


def test_a_domain_arrives_whole(peer, hbk):
    data = bytes(number % 251 for number in range(1200))
    peer.sdo[0x2030][3].raw = data
    assert bytes.fromhex(hbk.value(peer.url, "curve.data")) == data


def test_its_abort_is_put_into_words(peer, hbk):
    done = hbk.run("read", peer.url, "0x5555:0", *TIMEOUT)
    assert done.returncode == 1
    assert "0x5555:0: the device refused: no such object (SDO abort code 0x06020000)" in done.stderr


def test_a_scan_finds_it_beside_the_simulated_device(peer, hbk):
    peer.sdo[0x1008].raw = "Python"
    found = hbk.json("scan", peer.url.split("?")[0], "--timeout", 3)
    assert [(node["node"], node["model"], node["name"]) for node in found] == [
        (3, "mp85a", "MP85A"),
        (9, "mp85a", "Python"),
    ]
