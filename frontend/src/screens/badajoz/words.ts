import type { Status } from "../../app/feature";
import { t } from "../../i18n/badajoz";
import type { Ledger, Pack } from "../../scene";
import type { Anywhere } from "../../ui/Result";

export interface ViewProps {
  scene: Anywhere;
  pack: Pack;
}

/** "3 binomios + 1 MRI + MRM". */
export const crewInWords = ({
  pairs,
  mri,
  mrm,
}: {
  pairs?: number | null;
  mri?: number | null;
  mrm?: boolean;
}): string =>
  [pairs && t("pairs", { n: pairs }), mri && t("mri", { n: mri }), mrm && t("mrm")]
    .filter(Boolean)
    .join(" + ");

export function mobilisationStatus(ledger: Ledger): Status {
  const chosen = ledger.decision("mobilisation.set")?.data;
  if (!chosen) return { text: t("unclassified") };
  return { text: `${chosen.code} · ${chosen.mobilisation}` };
}
