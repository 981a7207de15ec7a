import { ClipboardCheck, Pencil, UserPlus, Users } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { SceneProps, ToolProps } from "../../app/feature";
import { incidentHref } from "../../app/router";
import { say } from "../../i18n";
import { t } from "../../i18n/efi";
import { t as tiles } from "../../i18n/water-tiles";
import { limitOf } from "../../scene";
import { waterList } from "../../scene/features/water";
import { type Person, personOf, teamOf } from "../../scene/water";
import { Badge, Banner, Button, Card, Cite, Empty, Screen, Tile } from "../../ui";
import { ChooseChecker } from "./ChooseChecker";
import { GUIDES, GuideScreen, isGuide } from "./Guides";
import { PartnerCheck } from "./PartnerCheck";
import { AddPerson, EditPerson } from "./People";
import { clearance } from "./status";
import "./water.css";

const SOS_PAIR = 2;

function PersonCard({
  incident,
  ledger,
  person,
  onEdit,
}: SceneProps & { person: Person; onEdit: () => void }): VNode {
  const { name } = person;
  const { text, tone } = clearance(person, ledger);
  return (
    <Card title={name} tone={tone} aside={person.role && <Badge>{say(person.role.text)}</Badge>}>
      <Banner tone={tone} title={text} />
      <div class="row">
        <Button class="grow" icon={ClipboardCheck} href={incidentHref(incident, "efi", "check", name)}>
          {t("check", { name })}
        </Button>
        <Button icon={Pencil} label={t("edit", { name })} onClick={onEdit} />
      </div>
    </Card>
  );
}

function Team(scene: SceneProps): VNode {
  const { incident, ledger } = scene;
  const [adding, setAdding] = useState(false);
  const [editing, setEditing] = useState<string | null>(null);
  const team = teamOf(ledger);
  const fewest = limitOf(ledger.rules, "gran-canaria", "water_team_size").min ?? 0;
  const add = (
    <Button
      variant={team.length < fewest ? "primary" : "secondary"}
      icon={UserPlus}
      onClick={() => setAdding(true)}
    >
      {t("addPerson")}
    </Button>
  );
  return (
    <Screen title={tiles("efi")} action={add}>
      {!team.length && <Empty icon={Users}>{t("nobody")}</Empty>}
      <div class="water-people">
        {team.map((person) => (
          <PersonCard key={person.name} {...scene} person={person} onEdit={() => setEditing(person.name)} />
        ))}
      </div>
      {team.length < fewest ? (
        <Banner tone="warn" title={t("tooFew", { n: fewest })} />
      ) : (
        team.filter(({ role }) => role?.id === "sos").length < SOS_PAIR && <Banner title={t("noSos")} />
      )}
      <div class="tiles">
        {GUIDES.map((guide) => (
          <Tile key={guide} title={t(guide)} href={incidentHref(incident, "efi", guide)} />
        ))}
      </div>
      <Cite pack={ledger.rules["gran-canaria"]} rule={waterList(ledger, "water_roles")} />
      {adding && <AddPerson {...scene} onClose={() => setAdding(false)} />}
      {editing && <EditPerson {...scene} name={editing} onClose={() => setEditing(null)} />}
    </Screen>
  );
}

export function TeamScreen({ path: [view, name, checker], ...scene }: ToolProps): VNode {
  if (isGuide(view)) return <GuideScreen guide={view} ledger={scene.ledger} />;
  if (view !== "check" || !name) return <Team {...scene} />;
  const person = personOf(scene.ledger, name);
  if (!checker) return <ChooseChecker {...scene} person={person} />;
  return <PartnerCheck key={name} {...scene} person={person} checker={checker} />;
}
