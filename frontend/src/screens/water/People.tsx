/** Who is in the team, and in which role. */
import { RefreshCw, UserMinus } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { SceneProps } from "../../app/feature";
import { say } from "../../i18n";
import { t } from "../../i18n/efi";
import { itemOf, type Ledger } from "../../scene";
import { waterList } from "../../scene/features/water";
import { checksToLapse, personOf, teamOf } from "../../scene/water";
import { act, Button, Choice, Sheet } from "../../ui";
import { callSignsOn, PersonChoice } from "../../ui/PersonChoice";

type SheetProps = SceneProps & { onClose: () => void };

function RoleChoice(props: { ledger: Ledger; value?: string; onChange: (role: string) => unknown }): VNode {
  const roles = waterList(props.ledger, "water_roles");
  return (
    <div class="stack tight">
      <Choice
        label={t("role")}
        layout="grid"
        options={roles.items.map(({ id, text }) => ({ value: id, label: say(text) }))}
        value={props.value}
        onChange={props.onChange}
      />
      <p class="muted small">{say(itemOf(roles, props.value ?? "")?.detail)}</p>
    </div>
  );
}

export function AddPerson({ incident, ledger, onClose }: SheetProps): VNode {
  const [role, setRole] = useState("rescuer");
  const taken = teamOf(ledger).map(({ name }) => name);
  // A team with one device has no call signs to tap. A number already used would bring back another's checks.
  const swims = itemOf(waterList(ledger, "water_roles"), role)?.facts?.check === "efi_swimmer";
  const numbered = (n: number): string => {
    const name = t(swims ? "swimmerN" : "shoreN", { n });
    return ledger.decision("water.role_assigned", name) ? numbered(n + 1) : name;
  };
  const add = (person: string) => {
    onClose();
    return act(incident, "water.role_assigned", { person, role });
  };
  return (
    <Sheet title={t("addPerson")} onClose={onClose}>
      <RoleChoice ledger={ledger} value={role} onChange={setRole} />
      <PersonChoice
        label={t("who")}
        names={[...callSignsOn(ledger), numbered(1)]}
        except={taken}
        onChange={add}
      />
    </Sheet>
  );
}

export function EditPerson({ incident, ledger, name, onClose }: SheetProps & { name: string }): VNode {
  const assign = (role: string) => {
    onClose();
    return act(incident, "water.role_assigned", { person: name, role });
  };
  const changeKit = () => {
    onClose();
    return act(incident, "efi.kit_changed", { swimmer: name, checks: checksToLapse(ledger, name) });
  };
  return (
    <Sheet title={name} onClose={onClose}>
      <RoleChoice ledger={ledger} value={personOf(ledger, name).role?.id} onChange={assign} />
      <Button icon={RefreshCw} onClick={changeKit}>
        {t("kitChanged")}
      </Button>
      <Button icon={UserMinus} onClick={() => assign("none")}>
        {t("leaveTeam")}
      </Button>
    </Sheet>
  );
}
