import type { VNode } from "preact";
import type { SceneProps } from "../../app/feature";
import { t } from "../../i18n/helicopter";
import { limitOf } from "../../scene";
import { act, Card, Cite, Who } from "../../ui";
import { callSignsOn, PersonChoice } from "../../ui/PersonChoice";
import { LandingZone } from "./drawings/LandingZone";
import { duty } from "./Presence";

export function MarshallerCard({ incident, ledger }: SceneProps): VNode {
  const named = ledger.decision("marshaller.named");
  const radius = limitOf(ledger.rules, "valencia", "landing_radius");
  return (
    <Card title={t("marshaller")} aside={named && <Who event={named.ruling.event} />}>
      <PersonChoice
        label={duty(ledger, "marshaller")}
        names={callSignsOn(ledger)}
        value={named?.data.marshaller}
        onChange={(marshaller) => act(incident, "marshaller.named", { marshaller })}
      />
      <LandingZone
        title={t("zonePicture")}
        radius={`${radius.value} ${radius.unit}`}
        wind={t("wind")}
        marshaller={t("marshaller")}
      />
      <Cite pack={ledger.rules.valencia} rule={ledger.rules.valencia?.lists.landing_duties} />
    </Card>
  );
}
