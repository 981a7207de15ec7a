"""Asking only for the incidents that have changed."""

import time

from tests.support.client import refusal


def test_since_leaves_out_quiet_incidents_and_the_totals_still_count_them(each_server):
    chief = each_server.join()
    quiet = chief.open_incident()
    time.sleep(0.01)
    busy = chief.open_incident()
    since = chief.incidents()[busy]["updated_at"]
    chief.record(busy)

    def listed(device):
        answer = device.get("/incidents", since=since).json()
        return [each["id"] for each in answer["incidents"]], answer["total_incidents"], answer["total_events"]

    assert listed(chief) == ([busy], 2, 3)
    assert listed(each_server.join(incident=quiet)) == ([], 1, 1)
    assert refusal(chief.get("/incidents", since="yesterday")) == (400, "invalid_request")
