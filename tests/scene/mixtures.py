"""Prints logs that nobody wrote, each with Python's state, for the frontend's tests to fold too.

Most are a shared case with events lost, handed to other authors, moved in time and made to replace others.
The rest are invented: any kinds, with odd data that the server would accept.
"""

import random
import sys
from datetime import timedelta

import msgspec

from fieldapp.packs import built_in_packs
from fieldapp.scene import Event, fold
from tests.scene.cases import AUTHORS, START, expand, fold_cases
from tests.scene.invented import invented_log


def disturbed(event, ids, chance):
    if chance.random() < 0.2:
        author = chance.choice(sorted(AUTHORS))
        event = event | AUTHORS[author] | {"device": author}
    if chance.random() < 0.3:
        event = event | {"at": (START + timedelta(minutes=chance.randrange(4))).isoformat()}
    if chance.random() < 0.2:
        event = event | {"replaces": chance.sample(ids, min(len(ids), chance.randrange(3)))}
    return event


def mixture(cases, chance):
    events = expand(chance.choice(cases)["events"])
    if chance.random() < 0.5:
        events += [event | {"id": f"x{event['id']}"} for event in expand(chance.choice(cases)["events"])]
    ids = [event["id"] for event in events]
    return [disturbed(event, ids, chance) for event in events if chance.random() < 0.9]


if __name__ == "__main__":
    cases, chance = fold_cases(), random.Random(1)
    logs = [mixture(cases, chance) if n % 20 else invented_log(chance) for n in range(int(sys.argv[1]))]
    folded = [{"events": log, "state": fold([Event(**e) for e in log], built_in_packs())} for log in logs]
    sys.stdout.buffer.write(msgspec.json.encode(folded))
