import { CarFront, Siren, Waves } from "lucide-preact";
import { t } from "../i18n/frame";
import type { IncidentType } from "./feature";
import { incidentTypes } from "./registry";

export const allTypes = (): IncidentType[] => [
  { id: "traffic", title: () => t("traffic"), icon: CarFront },
  { id: "water", title: () => t("water"), icon: Waves },
  ...incidentTypes,
];

/** An incident whose opening has not arrived yet, or whose type this version lacks, is just an incident. */
export const typeOf = (id: string | null | undefined): IncidentType =>
  allTypes().find((type) => type.id === id) ?? { id: "", title: () => t("incident"), icon: Siren };

/** The code of its operational tactic, if it has one, and its type. */
export const titleOf = (type: string | null | undefined, tactic: string | null | undefined): string =>
  [tactic, typeOf(type).title()].filter(Boolean).join(" · ");
