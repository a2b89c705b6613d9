"""pyprofibus_master.py PORT GSD OUTPUTS INPUT_LEN MODULE...

Starts up slave 3 from a GSD file, sends the outputs (hex), and prints the inputs of the twentieth
cycle as hex. Modules are names. pyprofibus is under the GPL, so it runs only in this test process.
"""

import io
import sys
import time

import pyprofibus

port, gsd, outputs, input_len, *modules = sys.argv[1:]
settings = f"""
[PHY]
type = serial
dev = {port}
baud = 19200
[DP]
master_addr = 2
[SLAVE_0]
addr = 3
gsd = {gsd}
watchdog_ms = 5000
input_size = {len(outputs) // 2}
output_size = {input_len}
""" + "".join(f"module_{slot} = {name}\n" for slot, name in enumerate(modules))
configuration = pyprofibus.PbConf(io.StringIO(settings))
master = configuration.makeDPM()
slave = configuration.slaveConfs[0].makeDpSlaveDesc()
master.addSlave(slave)
master.initialize()

cycles = []
while len(cycles) < 20:
    slave.setMasterOutData(bytearray.fromhex(outputs))
    master.run()
    if (inputs := slave.getMasterInData()) is not None:
        cycles.append(inputs)
    time.sleep(0.001)
master.destroy()
print(cycles[-1].hex())
