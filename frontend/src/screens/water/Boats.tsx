import { Pencil, Plus, Sailboat, Trash2 } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { t as kit } from "../../i18n/kit";
import { day } from "../../i18n/time";
import { t } from "../../i18n/water-station";
import { t as tiles } from "../../i18n/water-tiles";
import { ApiError, api, newId } from "../../log";
import { Button, Card, Empty, Field, Screen, Sheet, toast } from "../../ui";
import { BoatLabel } from "./Backup";
import { type Boat, boats, refreshBoats } from "./boatList";
import "./water.css";

const PHONE = /^\+?[0-9 ]*$/;

async function send(method: "PUT" | "DELETE", boat: Boat): Promise<boolean> {
  try {
    await api(`/boats/${boat.id}`, { method, body: method === "PUT" ? JSON.stringify(boat) : undefined });
  } catch (error) {
    const detail = error instanceof ApiError && error.fromServer ? error.detail : t("needsSignal");
    toast({ tone: "danger", text: t("notSaved"), detail });
    return false;
  }
  await refreshBoats();
  return true;
}

function BoatForm({ boat, onClose }: { boat: Boat; onClose: () => void }): VNode {
  const [draft, setDraft] = useState(boat);
  const phone = draft.phone.trim();
  const field = (name: "name" | "area" | "hours" | "phone") => ({
    label: t(name),
    value: draft[name],
    maxLength: name === "phone" ? 30 : 200,
    onInput: (value: string) => setDraft((old) => ({ ...old, [name]: value })),
  });
  const save = async () => (await send("PUT", { ...draft, phone })) && onClose();
  const remove = async () => {
    if (!(await send("DELETE", boat))) return;
    onClose();
    const undo = async () => (await send("PUT", boat)) && toast({ text: kit("undone") });
    toast({ text: t("removed", { name: boat.name }), undo });
  };
  const action = (
    <>
      {boat.updated_at && <Button icon={Trash2} label={t("remove")} onClick={remove} />}
      <Button variant="primary" disabled={!draft.name.trim() || !PHONE.test(phone)} onClick={save}>
        {kit("save")}
      </Button>
    </>
  );
  return (
    <Sheet title={boat.name || t("addBoat")} onClose={onClose} action={action}>
      <Field {...field("name")} />
      <Field {...field("area")} />
      <Field {...field("hours")} />
      <Field {...field("phone")} type="tel" error={PHONE.test(phone) ? null : t("badPhone")} />
    </Sheet>
  );
}

export function BoatsScreen(): VNode {
  const [editing, setEditing] = useState<Boat | null>(null);
  useEffect(() => void refreshBoats(), []);
  const add = (
    <Button
      variant="primary"
      icon={Plus}
      onClick={() => setEditing({ id: newId(), name: "", area: "", hours: "", phone: "" })}
    >
      {t("addBoat")}
    </Button>
  );
  return (
    <Screen title={tiles("boats")} width="narrow" action={add}>
      {boats.value.map((boat) => (
        <Card key={boat.id}>
          <div class="row">
            <BoatLabel boat={boat} />
            <Button
              icon={Pencil}
              label={t("editBoat", { name: boat.name })}
              onClick={() => setEditing(boat)}
            />
          </div>
          {boat.updated_at && <p class="muted small">{t("updated", { day: day(boat.updated_at) })}</p>}
        </Card>
      ))}
      <Empty icon={Sailboat}>{t("boatsWhy")}</Empty>
      {editing && <BoatForm boat={editing} onClose={() => setEditing(null)} />}
    </Screen>
  );
}
