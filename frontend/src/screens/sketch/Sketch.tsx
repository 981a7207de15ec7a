import { Check, Move, Pencil, TriangleAlert } from "lucide-preact";
import type { VNode } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import type { ToolProps } from "../../app/feature";
import { incidentHref } from "../../app/router";
import { say } from "../../i18n";
import { t } from "../../i18n/sketch";
import { me, newId } from "../../log";
import { wasOnScene } from "../../scene/phase";
import type { Placement } from "../../scene/sketch/geometry";
import { breaches } from "../../scene/sketch/rules";
import { act, Banner, Button, Screen } from "../../ui";
import { Advice, annexRow } from "./Advice";
import { another, type Board, boardOf, type Item, isPending, moved, nextFor } from "./board";
import { Chooser } from "./Chooser";
import { Additions, Items } from "./Items";
import { layoutsUnder } from "./layouts";
import { ownLayouts } from "./ownLayouts";
import { Pad } from "./Pad";
import { Pane } from "./Pane";
import { Traffic } from "./Traffic";
import type { Handling } from "./useDrag";
import { breachInWords, nameOf, whereIs } from "./words";

function Notices({ incident, board }: { incident: string; board: Board }): VNode {
  const { ledger, situation } = board;
  const withPolice = () => act(incident, "sketch.chosen", { ...situation, traffic_police: true });
  const change = <Button href={incidentHref(incident, "sketch", "choose")}>{t("change")}</Button>;
  return (
    <>
      {ledger.decision("sketch.chosen")?.conflict && (
        <Banner tone="warn" title={t("disputed")} action={change} />
      )}
      {!situation.traffic_police && (wasOnScene(ledger, "traffic") || me.value?.service === "traffic") && (
        <Banner title={t("policeCame")} action={<Button onClick={withPolice}>{t("usePolice")}</Button>} />
      )}
      {!layoutsUnder(ledger.rules).exact && (
        <Banner tone="warn" title={t("otherFigures")}>
          {t("otherFiguresBody")}
        </Banner>
      )}
    </>
  );
}

function Editor({ incident, board }: { incident: string; board: Board }): VNode {
  const { ledger, situation } = board;
  const drawing = useRef<HTMLDivElement>(null);
  const [picked, setPicked] = useState<string>();
  /** Not yet in the log: where the buttons have moved an item, and where a finger holds one. */
  const [draft, setDraft] = useState<Placement | null>(null);
  const [held, setHeld] = useState<Placement | null>(null);

  const find = (id?: string): Item | undefined => board.items.find(({ at }) => at.item === id);
  const next = nextFor(board, me.value?.service);
  const chosen = find(picked) ?? next ?? board.items[0];
  const focus = draft ?? chosen?.at;
  const at = held ?? focus;
  const active = at && { ...find(at.item), at, broken: [...breaches(at, situation, ledger)] };

  async function place(it: Placement): Promise<void> {
    const text = it.removed
      ? undefined
      : t("placedAt", { item: nameOf(ledger.rules, it), where: whereIs(board, it) });
    const data = Object.fromEntries(Object.entries(it).filter(([, value]) => value !== null));
    if (await act(incident, "sketch.placed", data, { text })) setDraft(null);
    setHeld(null);
  }
  const pick = (item?: string): void => {
    setPicked(item);
    if (item !== draft?.item) setDraft(null);
  };
  const edit = (it: Placement): void => {
    setPicked(it.item);
    setDraft(moved(board, it));
    drawing.current?.scrollIntoView({ block: "start" });
  };
  const dragged = (to: Placement): Placement =>
    moved(board, find(to.item)?.at ?? to, { x_m: to.x_m, y_m: to.y_m, angle_deg: to.angle_deg });
  const handling: Handling = {
    select: pick,
    drag: (to) => setHeld(to && dragged(to)),
    drop: (to) => void place(dragged(to)).then(() => setPicked(to.item)),
  };

  const due = chosen && isPending(chosen) ? chosen : undefined;
  const tick = (item: Item) => place(moved(board, item.at)).then(() => pick());
  const action = draft ? (
    <Pad
      key={draft.item}
      it={draft}
      onMove={(to) => setDraft(moved(board, draft, to))}
      onPlace={() => place(draft)}
      onCancel={() => setDraft(null)}
    />
  ) : (
    <>
      <Button icon={Move} label={t("move")} onClick={() => chosen && edit(chosen.at)} />
      <Button
        variant="primary"
        icon={due && Check}
        disabled={!due && !next}
        onClick={() => (due ? tick(due) : pick())}
      >
        {due
          ? t("placed", { item: nameOf(ledger.rules, due.at) })
          : next
            ? t("next", { item: nameOf(ledger.rules, next.at) })
            : t("allPlaced")}
      </Button>
    </>
  );
  return (
    <Screen
      title={t("title", { number: board.layout.sketch })}
      subtitle={<small class="sketch-subtitle">{say(annexRow(board)?.text)}</small>}
      aside={<Button icon={Pencil} label={t("change")} href={incidentHref(incident, "sketch", "choose")} />}
      action={action}
    >
      <Notices incident={incident} board={board} />
      <div class="sketch-editor">
        <div class="sketch-drawing" ref={drawing}>
          <p class="sketch-readout">
            <strong>{at && nameOf(ledger.rules, at)}</strong> · {at && whereIs(board, at)}
          </p>
          <div class="sketch-panes">
            <Pane kind="scene" {...{ board, focus, active, handling }} />
            <Pane kind="approach" {...{ board, active, handling }} />
            <div class="sketch-verdict" role="status">
              {active?.broken.map((breach) => (
                <p key={breach[0]} data-tone="warn">
                  <TriangleAlert aria-hidden="true" />
                  {breachInWords(breach)}
                </p>
              ))}
            </div>
          </div>
        </div>
        <div class="stack">
          <Items board={board} chosen={chosen?.at.item} onChoose={pick} onPlace={place} />
          <Additions board={board} onAdd={(kind) => edit(another(board, kind, newId().slice(0, 8)).at)} />
          <Traffic incident={incident} ledger={ledger} />
          <Advice board={board} />
        </div>
      </div>
    </Screen>
  );
}

export function SketchScreen({ incident, ledger, path }: ToolProps): VNode {
  const board = useMemo(() => boardOf(ledger), [ledger, ownLayouts.value]);
  if (!board || path[0] === "choose") return <Chooser incident={incident} ledger={ledger} />;
  return <Editor incident={incident} board={board} />;
}
