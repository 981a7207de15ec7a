"""Turns what a log gains into queued pushes, after the write has been answered."""

import asyncio
import time
from collections import defaultdict
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager

from fieldapp.problems import NOT_FOUND, ProblemType
from fieldapp.push.alerts import TRIGGERS, TTL_S, Alert, Message, alerts_of
from fieldapp.push.lanes import IN_FLIGHT, Lane, Push, surviving
from fieldapp.push.sender import Delivery, Sender
from fieldapp.push.services import Services
from fieldapp.push.subscriptions import Subscriptions
from fieldapp.push.vapid import Identity
from fieldapp.scene import Ledger
from fieldapp.store import Appended, Job, Store, instant

TOO_MANY_TESTS = ProblemType("too_many_push_tests", 429, "Too many test alerts")
# A push that has waited longer is checked against the log again: its STOP may have been lifted.
FRESH_S = 2
TEST_TTL_S = 60


class Pusher:
    def __init__(
        self,
        store: Store,
        ledger_of: Callable[[str], Awaitable[Ledger]],
        identity: Identity,
        services: Services,
    ) -> None:
        self.identity = identity
        self.subscriptions = Subscriptions(store.records, services)
        self._store, self._ledger_of, self._services = store, ledger_of, services
        self._sender = Sender(identity, IN_FLIGHT * len(services.names))
        self._lanes = {name: Lane(store.jobs, name, self._deliver) for name in services.names}
        self._changed: set[str] = set()
        self._revoked: set[str] = set()
        self._wake = asyncio.Event()
        self._checks: dict[str, asyncio.Task[tuple[Ledger, dict[str, Alert]]]] = {}

    @asynccontextmanager
    async def running(self) -> AsyncIterator[None]:
        stop_listening = self._store.log.listen(self._notice)
        self._store.devices.on_revoked(self._notice_revoked)
        planner = asyncio.create_task(self._plan_forever())
        lanes = [asyncio.create_task(lane.run()) for lane in self._lanes.values()]
        try:
            yield
        finally:
            stop_listening()
            planner.cancel()
            for lane in self._lanes.values():
                lane.stop()
            await asyncio.gather(planner, *lanes, return_exceptions=True)
            self._sender.close()

    async def test(self, device: str) -> Delivery:
        """Send a test alert at once, past the queue, so that its outcome can be told."""
        if wait := await self._store.rate_limits.spend(
            f"push {device}", now=time.time(), burst=5, every_s=10
        ):
            raise TOO_MANY_TESTS("Wait a few seconds before the next test.", retry_after_s=int(wait) + 1)
        if delivery := await self._send(device, Message("test"), TEST_TTL_S):
            return delivery
        raise NOT_FOUND("This device has no push subscription.")

    def _notice(self, appended: Appended) -> None:
        if any(event.kind in TRIGGERS for event in appended.events):
            self._changed.add(appended.incident)
            self._wake.set()

    def _notice_revoked(self, device: str) -> None:
        self._revoked.add(device)
        self._wake.set()

    async def _plan_forever(self) -> None:
        with surviving():
            # The last run may have ended between storing an event and queuing its pushes.
            recent = instant(time.time() - TTL_S)
            open_incidents = await self._store.incidents.select(closed=False)
            self._changed.update(incident.id for incident in open_incidents if incident.updated_at > recent)
        while True:
            self._wake.clear()
            while self._revoked:
                with surviving():
                    await self.subscriptions.remove(self._revoked.pop())
            changed, self._changed = self._changed, set()
            for incident in changed:
                with surviving():
                    await self._plan(incident)
            await self._wake.wait()

    async def _alerts(self, incident: str) -> tuple[Ledger, dict[str, Alert]]:
        ledger = await self._ledger_of(incident)
        admitted = await self._store.devices.admitted_to(await self._store.incidents.family(incident))
        return ledger, await asyncio.to_thread(alerts_of, ledger, [device.membership for device in admitted])

    async def _plan(self, incident: str) -> None:
        """Queue all that the incident calls for. The queue ignores a push that it has had already."""
        if not (subscribed := await self.subscriptions.all()):
            return
        ledger, alerts = await self._alerts(incident)
        batches: defaultdict[tuple[float, str], dict[str, Push]] = defaultdict(dict)
        for key, alert in alerts.items():
            registered, raised_at = subscribed.get(alert.device), alert.raised_at
            if not registered or raised_at < max(registered.since, time.time() - TTL_S):
                continue
            if service := self._services.of(registered.subscription.endpoint):
                push = Push(alert.device, alert.message(incident, ledger), raised_at, raised_at + TTL_S)
                batches[raised_at + alert.delay_s, service][key] = push
        await asyncio.gather(*(self._lanes[lane].add(pushes, at) for (at, lane), pushes in batches.items()))

    async def _is_still_due(self, incident: str, key: str) -> bool:
        """The pushes that ask at one time share one reading of the log."""
        if incident not in self._checks:
            self._checks[incident] = asyncio.create_task(self._alerts(incident))
            self._checks[incident].add_done_callback(lambda _: self._checks.pop(incident))
        _, alerts = await self._checks[incident]
        return key in alerts

    async def _deliver(self, job: Job[Push]) -> Delivery | None:
        push = job.payload
        waited = time.time() - push.raised_at > FRESH_S
        if waited and not await self._is_still_due(push.message.incident or "", job.id):
            return None
        return await self._send(push.device, push.message, push.expires_at - time.time())

    async def _send(self, device: str, message: Message, ttl_s: float) -> Delivery | None:
        registered = await self.subscriptions.get(device)
        if not registered or not self._services.of(registered.subscription.endpoint):
            return None
        delivery = await self._sender.send(registered.subscription, message, ttl_s)
        if delivery.outcome == "gone":
            await self.subscriptions.prune(device, registered.subscription)
        return delivery
