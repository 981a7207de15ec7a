import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Tabs } from "../../src/log/tabs";
import { systemTimers } from "../../src/log/types";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** Tabs on plain HTTP: a channel, but no locks. The browser tests cover the locks. */
function openTabs(count: number) {
  const ports = Array.from({ length: count }, () => new EventTarget());
  const frozen = new Set<number>();
  const tabs = ports.map((port, index) => {
    const postMessage = (data: unknown) => {
      if (frozen.has(index)) return;
      for (const other of ports.filter((each) => each !== port)) {
        setTimeout(() => other.dispatchEvent(new MessageEvent("message", { data })), 1);
      }
    };
    const channel = Object.assign(port, { postMessage }) as BroadcastChannel;
    return new Tabs({ locks: undefined, channel, timers: systemTimers, onMessage() {}, onLead() {} });
  });
  const leadersAfter = (ms: number) => {
    vi.advanceTimersByTime(ms);
    return tabs.flatMap((tab, index) => (tab.leading && !frozen.has(index) ? [index] : []));
  };
  return { tabs, frozen, leadersAfter };
}

test("tabs that open together agree on one leader, and the one turned to takes over", () => {
  const { tabs, leadersAfter } = openTabs(4);
  for (const tab of tabs) tab.claim();
  expect(leadersAfter(10)).toHaveLength(1);
  for (const [index, tab] of tabs.entries()) {
    tab.claim();
    expect(leadersAfter(30_000)).toEqual([index]);
  }
});

test("a leader that freezes is replaced, and one that closes is replaced at once", () => {
  const { tabs, frozen, leadersAfter } = openTabs(3);
  tabs[0]?.claim();
  expect(leadersAfter(10)).toEqual([0]);
  frozen.add(0);
  const [heir = -1, ...rivals] = leadersAfter(6_000);
  expect([heir > 0, rivals]).toEqual([true, []]);
  frozen.clear();
  tabs[heir]?.resign();
  expect(leadersAfter(10)).toEqual([expect.toSatisfy((leader) => leader !== heir)]);
});

test("with neither locks nor a channel, a tab leads by itself", () => {
  const onLead = vi.fn();
  new Tabs({ locks: undefined, channel: undefined, timers: systemTimers, onMessage() {}, onLead }).standBy();
  vi.advanceTimersByTime(1);
  expect(onLead).toHaveBeenCalledExactlyOnceWith(true);
});
