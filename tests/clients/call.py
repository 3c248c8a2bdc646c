"""Calls both main routes through a client generated from the spec. .ci/contract runs it."""

import math
import sys

from girderwise_client import Client, models
from girderwise_client.api.buckling import critical_load, critical_load_batch
from girderwise_client.api.girders import flange_cg

client = Client(sys.argv[1], raise_on_unexpected_status=True)

# A trapezoid 6 thick on the left and 6 + 0.04·72 on the right has its centroid at (a + 2b) / 3(a + b).
flange = models.Flange(width=72, left_slope=0.04, thickness_end=6)
girder = flange_cg.sync(
    client=client, body=models.FlangeCgRequest(units=models.FlangeCgRequestUnits.KIP_IN, flange=flange)
)
assert math.isclose(girder.k, (6 + 2 * 8.88) / (3 * (6 + 8.88))), girder

# Prandtl's cantilever, with no warping rigidity, buckles at 4.0126·√(EI·GJ)/L².
beam = models.CriticalLoadRequest(
    units=models.CriticalLoadRequestUnits.N_M,
    length=2,
    section=models.RigiditiesSection(type_="rigidities", ei_minor=900, gj=16, ei_warping=0),
    loads=[models.PointLoad(type_="point", at=2, value=1)],
)
buckled = critical_load.sync(client=client, body=beam)
assert math.isclose(buckled.load_factor, 4.0126 * 120 / 4, rel_tol=1e-5), buckled

batch = critical_load_batch.sync(client=client, body=models.CriticalLoadBatchRequest(cases=[beam]))
assert batch.results[0].result.load_factor == buckled.load_factor, batch

beam.length = 1
problem = critical_load.sync(client=client, body=beam)
assert problem.errors[0].pointer == "/loads/0/at", problem
amounts = [part for part in problem.errors[0].parts if isinstance(part, models.AmountPart)]
assert (amounts[0].value, amounts[0].quantity) == (2, "span"), problem
print(f"k = {girder.k:.5f}, load factor = {buckled.load_factor:.3f}")
