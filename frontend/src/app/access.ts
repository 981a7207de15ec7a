import { me } from "../log";
import { type AnyEntry, commands, mayStrike } from "../scene";
import type { Page, Role } from "./feature";

const RANKS: readonly Role[] = ["member", "commander", "dispatcher", "admin"];

/** Whether this device's role is `role` or above. It only tidies the screens: the server enforces access. */
export const ranksAtLeast = (role: Role): boolean =>
  !!me.value && RANKS.indexOf(me.value.role) >= RANKS.indexOf(role);

export const isCommander = (): boolean => commands(me.value?.role);

export const isGuest = (): boolean => !!me.value?.incident;

export const mayOpen = (page: Page): boolean =>
  !!page.public || (ranksAtLeast(page.role ?? "member") && (page.guests !== false || !isGuest()));

export const mayUndo = (entry: AnyEntry): boolean =>
  !!me.value && mayStrike({ device: me.value.device, commands: isCommander() }, entry);
