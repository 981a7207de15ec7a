/** Which units the control room has called out, and what each has answered. */
import type { Entry } from "./entries";
import type { Ledger } from "./ledger";
import { perLedger } from "./memo";

export interface CallOut {
  alert: Entry<"unit.alerted">;
  answer?: Entry<"unit.answered">;
}

/** By device, its latest call-out. Calling a unit again asks for a fresh answer. */
export const callOutsOf = perLedger((ledger: Ledger): ReadonlyMap<string, CallOut> => {
  const calls = new Map<string, CallOut>();
  for (const alert of ledger.of("unit.alerted"))
    for (const device of alert.data.to) calls.set(device, { alert });
  for (const answer of ledger.of("unit.answered")) {
    const call = calls.get(answer.event.device);
    if (call && call.alert === ledger.get(answer.data.alert)) call.answer = answer;
  }
  return calls;
});

/** Neither its device has answered, nor has anyone logged the unit's status since, as heard on the radio. */
export function isUnanswered({ alert, answer }: CallOut, callSign: string, ledger: Ledger): boolean {
  const status = ledger.decision("unit.status_set", callSign)?.ruling;
  const heard = status && ledger.timeOf(status) >= ledger.timeOf(alert);
  return !answer && !heard && ledger.of("incident.closed").length === 0;
}
