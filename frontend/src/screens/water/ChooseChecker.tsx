import type { VNode } from "preact";
import type { SceneProps } from "../../app/feature";
import { go, incidentHref } from "../../app/router";
import { t } from "../../i18n/efi";
import { type Person, teamOf } from "../../scene/water";
import { Banner, Cite, Screen } from "../../ui";
import { callSignsOn, PersonChoice } from "../../ui/PersonChoice";

/** Always asked: on a shared device, a guess would put one person's name to another's check. */
export function ChooseChecker({ incident, ledger, person }: SceneProps & { person: Person }): VNode {
  const { name } = person;
  const partners = teamOf(ledger).toSorted((a, b) => Number(b.swims) - Number(a.swims));
  return (
    <Screen title={t("checkOf", { name })} width="narrow">
      <Banner>{t("checkerRule")}</Banner>
      <PersonChoice
        label={t("whoChecks", { name })}
        names={[...partners.map((partner) => partner.name), ...callSignsOn(ledger)]}
        except={[name]}
        onChange={(checker) => go(incidentHref(incident, "efi", "check", name, checker), { replace: true })}
      />
      <Cite pack={ledger.rules["gran-canaria"]} rule={person.checks} />
    </Screen>
  );
}
