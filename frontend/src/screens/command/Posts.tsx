/** The posts under the Jefe de Incidente, and the sectors. */
import { Plus } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { SceneProps } from "../../app/feature";
import { say } from "../../i18n";
import { t } from "../../i18n/command";
import { allows, type Item, itemOf, type Ledger, limitOf, listOf, sameCallSign } from "../../scene";
import { levelOf } from "../../scene/features/command";
import { peopleOf } from "../../scene/people";
import { chiefOf } from "../../scene/transfer";
import { act, Button, Card, Choice, Cite, Field, Sheet } from "../../ui";
import { Row, Rows } from "../../ui/Rows";
import { colleaguesOf, PACK } from "../orders/words";
import { holdersOf } from "./status";

export const roleOf = (ledger: Ledger, post: string): Item | undefined =>
  itemOf(listOf(ledger.rules, PACK, "command_roles"), post);

interface PostProps extends SceneProps {
  post: "operations" | "technical";
  sector?: string;
  detail?: string | null;
}

function Post({ post, sector, detail, ...scene }: PostProps): VNode {
  const { incident, ledger } = scene;
  const [open, setOpen] = useState(false);
  const [typed, setTyped] = useState("");
  const role = roleOf(ledger, post);
  const title = sector ? `${t("sector", { name: sector })} · ${say(role?.text)}` : say(role?.text);
  const held = ledger.decision("command.assumed", post, sector ?? null);
  // At level 1 the shift leader holds both posts (§2.e).
  const doubled = post === "operations" && !sector && levelOf(ledger) === 1 && chiefOf(ledger);

  async function assign(holder: string): Promise<void> {
    const { device } =
      colleaguesOf(scene).find((c) => sameCallSign(c.call_sign) === sameCallSign(holder)) ?? {};
    if (await act(incident, "command.assumed", { post, sector, holder, device })) setOpen(false);
  }
  const label = t("assignPost", { post: title });
  const button = (
    <Button label={label} onClick={() => setOpen(true)}>
      {t("assign")}
    </Button>
  );
  const byName = typed.trim() && (
    <Button variant="primary" onClick={() => assign(typed.trim())}>
      {t("assign")}
    </Button>
  );
  const present = peopleOf(ledger).filter(({ where }) => where !== "left");
  return (
    <Row title={title} action={button}>
      {held ? (
        <bdi class="command-holder">{holdersOf(held)}</bdi>
      ) : (
        <span>{t(doubled ? "alsoChief" : "vacant")}</span>
      )}
      <span class="muted small">{sector ? detail : say(role?.detail)}</span>
      {open && (
        <Sheet title={label} onClose={() => setOpen(false)} action={byName}>
          <Choice
            hideLabel
            label={label}
            layout="grid"
            value={held?.data.holder}
            options={present.map(({ callSign }) => ({ value: callSign, label: callSign }))}
            onChange={assign}
          />
          <Field label={t("otherHolder")} value={typed} onInput={setTyped} maxLength={60} />
        </Sheet>
      )}
    </Row>
  );
}

export function Posts(scene: SceneProps): VNode {
  const { ledger } = scene;
  const roles = listOf(ledger.rules, PACK, "command_roles");
  const directed =
    allows(limitOf(ledger.rules, PACK, "technical_director_levels"), levelOf(ledger)) ||
    ledger.decision("command.assumed", "technical", null);
  return (
    <Card title={say(roles.title)}>
      <Rows>
        <Post {...scene} post="operations" />
        {directed && <Post {...scene} post="technical" />}
      </Rows>
      <Cite pack={ledger.rules[PACK]} rule={roles} />
    </Card>
  );
}

export function Sectors(scene: SceneProps): VNode {
  const [bounds, setBounds] = useState("");
  const sectors = scene.ledger.decisions("sector.defined").map(({ data }) => data);
  let number = 1;
  while (sectors.some(({ sector }) => sector === String(number))) number += 1;
  async function add(): Promise<void> {
    const sector = { sector: String(number), bounds: bounds.trim() || undefined };
    if (await act(scene.incident, "sector.defined", sector)) setBounds("");
  }
  return (
    <Card title={t("sectors")}>
      {sectors.length > 0 && (
        <Rows>
          {sectors.map(({ sector, bounds }) => (
            <Post key={sector} {...scene} post="operations" sector={sector} detail={bounds} />
          ))}
        </Rows>
      )}
      <Field label={t("bounds")} value={bounds} onInput={setBounds} maxLength={200} />
      <Button icon={Plus} onClick={add}>
        {t("addSector", { name: number })}
      </Button>
    </Card>
  );
}
