import { Info, Moon, Sun, SunMoon, Tablet, Volume2 } from "lucide-preact";
import type { VNode } from "preact";
import { theme } from "../../app/preferences";
import { href } from "../../app/router";
import { Slot } from "../../app/Slot";
import { t as frame } from "../../i18n/frame";
import { t as kit } from "../../i18n/kit";
import { t } from "../../i18n/settings";
import { me } from "../../log";
import { Button, Card, Choice, Facts, Screen, sound } from "../../ui";
import { InstallCard } from "./InstallCard";
import { LanguageChoice } from "./LanguageChoice";

const THEMES = [
  ["auto", SunMoon],
  ["day", Sun],
  ["night", Moon],
] as const;

function ThisDevice(): VNode | null {
  if (!me.value) return null;
  const { call_sign, service, role, incident } = me.value;
  return (
    <Card title={t("device")} icon={Tablet}>
      <Facts
        facts={[
          [t("callSign"), call_sign],
          [t("service"), kit(`service.${service}`)],
          [t("role"), kit(`role.${role}`)],
          [t("access"), t(incident ? "oneIncident" : "allIncidents")],
        ]}
      />
      <Button href={href("join")}>{t("otherInvitation")}</Button>
    </Card>
  );
}

export function Settings(): VNode {
  return (
    <Screen title={frame("settings")}>
      <div class="columns">
        <div class="stack">
          <Card title={t("display")} icon={SunMoon}>
            <Choice
              label={t("theme")}
              options={THEMES.map(([value, icon]) => ({ value, icon, label: t(value) }))}
              value={theme.value}
              onChange={(value) => {
                theme.value = value;
              }}
            />
            <LanguageChoice />
            <Button icon={Volume2} onClick={() => sound("order")}>
              {t("testSound")}
            </Button>
          </Card>
          <Slot name="settings" props={{}} />
        </div>
        <div class="stack">
          <ThisDevice />
          <InstallCard />
          <Card title={t("aid")} icon={Info}>
            <p>{t("aidBody")}</p>
          </Card>
        </div>
      </div>
    </Screen>
  );
}
