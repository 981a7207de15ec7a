import { CircleCheck, Info, type LucideIcon, OctagonAlert, TriangleAlert } from "lucide-preact";

export type Icon = LucideIcon;
export type Tone = "neutral" | "info" | "ok" | "warn" | "alert" | "danger" | "drill";

/** A shape for each tone, so that colour never speaks alone. */
export const TONE_ICONS: Partial<Record<Tone, Icon>> = {
  info: Info,
  ok: CircleCheck,
  warn: TriangleAlert,
  alert: TriangleAlert,
  danger: OctagonAlert,
};
