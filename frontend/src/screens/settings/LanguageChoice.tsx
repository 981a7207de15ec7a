import type { VNode } from "preact";
import { lang } from "../../i18n";
import { t } from "../../i18n/settings";
import { Choice } from "../../ui/Choice";

export function LanguageChoice(): VNode {
  return (
    <Choice
      label={t("language")}
      options={(["es", "en"] as const).map((value) => ({ value, label: t(value) }))}
      value={lang.value}
      onChange={(value) => {
        lang.value = value;
      }}
    />
  );
}
