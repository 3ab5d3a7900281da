"""A solver to copy from: it starts from the order of the deadlines, and moves customers at random.

    pitstop bench instances/quickstart --solvers solvers/examples/deadline.json,exact --out out
"""

import json
import random
import sys
import time
from decimal import Decimal

end = time.monotonic() + float(sys.argv[2])
random.seed(int(sys.argv[3]))
with open(sys.argv[1], encoding="utf-8") as file:
    # Decimals keep sums exact, so that a window is never missed by rounding.
    instance = json.load(file, parse_float=Decimal)
travel = instance["travelTimes"]
# A window that never closes ends in null.
windows = [(opens, Decimal("inf") if closes is None else closes) for opens, closes in instance["timeWindows"]]
maintenance = instance.get("maintenance")
stops = (maintenance["nodes"] if maintenance else []) or [None]
departure = windows[0][0]


def drive(order, stop):
    """How late the route is in all, and when its maintenance starts."""
    now, late, start = departure, 0, None
    for here, there in zip([0, *order], [*order, 0]):
        if here == stop:
            start = now - departure
            now += maintenance["duration"]
        now = max(now + travel[here][there], windows[there][0])
        if there != 0 or instance.get("enforceDepotWindow", True):
            late += max(0, now - windows[there][1])
    return late, start


order = sorted(range(1, len(windows)), key=lambda node: windows[node][1])
stop = stops[0]
late, start = drive(order, stop)
while late > 0 and time.monotonic() < end:
    other, other_stop = order.copy(), random.choice(stops)
    for _ in range(random.randint(1, 2)):
        other.insert(random.randrange(len(order)), other.pop(random.randrange(len(order))))
    other_late, other_start = drive(other, other_stop)
    if other_late <= late:
        order, stop, late, start = other, other_stop, other_late, other_start

if late > 0 or (maintenance and stop is None):
    # Finding no plan proves nothing. A plan with no stop has a condition that is not checked here.
    print(json.dumps({"status": "UNKNOWN"}))
else:
    visit = None if stop is None else {"node": stop, "start": float(start)}
    print(json.dumps({"plan": {"route": [0, *order, 0], "maintenance": visit}}))
