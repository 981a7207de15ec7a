import { Check, Trash2, Undo2 } from "lucide-preact";
import type { VNode } from "preact";
import { t } from "../../i18n/sketch";
import type { Placement } from "../../scene/sketch/geometry";
import { MAIN_WRECK } from "../../scene/sketch/rules";
import { Badge, Button, Card, Who } from "../../ui";
import { AttachFix } from "./AttachFix";
import { type Board, type Item, isPending, moved, placementOf } from "./board";
import { Pictogram } from "./Pictogram";
import { breachInWords, kindName, nameOf, whereIs } from "./words";

interface ItemsProps {
  board: Board;
  chosen?: string;
  onChoose(item: string): void;
  onPlace(it: Placement): Promise<unknown>;
}

function Actions({ board, item, onPlace }: Pick<ItemsProps, "board" | "onPlace"> & { item: Item }): VNode {
  const { at, planned, placed } = item;
  const astray = planned && (["x_m", "y_m", "angle_deg"] as const).some((key) => planned[key] !== at[key]);
  return (
    <div class="row sketch-actions">
      <AttachFix onFix={(fix) => onPlace({ ...(placed ? at : moved(board, at)), fix })} />
      {astray && (
        <Button icon={Undo2} onClick={() => onPlace(moved(board, at, placementOf(planned)))}>
          {t("toPlan")}
        </Button>
      )}
      {at.item !== MAIN_WRECK && (
        <Button icon={Trash2} onClick={() => onPlace({ ...at, removed: true })}>
          {t("remove")}
        </Button>
      )}
    </div>
  );
}

function Row({ board, item, chosen, onChoose, onPlace }: ItemsProps & { item: Item }): VNode {
  const { at, planned, placed, broken } = item;
  const name = nameOf(board.ledger.rules, at);
  const remark =
    isPending(item) && (planned?.optional ? t("optional") : planned?.basis === "ours" && t("suggested"));
  return (
    <li
      class="sketch-item"
      data-tone={broken.length || placed?.conflict ? "warn" : placed ? "ok" : "neutral"}
    >
      <button type="button" aria-pressed={chosen === at.item} onClick={() => onChoose(at.item)}>
        <Pictogram name={at.sign ?? at.kind} />
        <span class="option-text">
          <strong>{name}</strong>
          <small>{[whereIs(board, at), remark].filter(Boolean).join(" · ")}</small>
          {placed && <Who event={placed.ruling.event} />}
          {at.fix && (
            <small>
              {typeof at.fix.accuracy_m === "number" ? t("gpsFix", { m: at.fix.accuracy_m }) : t("byMap")}
            </small>
          )}
        </span>
      </button>
      {(isPending(item) || placed?.conflict) && (
        <Button icon={Check} label={t("placed", { item: name })} onClick={() => onPlace(moved(board, at))} />
      )}
      {placed?.conflict && <Badge tone="warn">{t("disputed")}</Badge>}
      {broken.map((breach) => (
        <p key={breach[0]} class="small">
          {breachInWords(breach)}
        </p>
      ))}
      {chosen === at.item && <Actions board={board} item={item} onPlace={onPlace} />}
    </li>
  );
}

export function Items(props: ItemsProps): VNode {
  return (
    <ul class="plain stack tight" aria-label={t("items")}>
      {props.board.items.map((item) => (
        <Row key={item.at.item} item={item} {...props} />
      ))}
    </ul>
  );
}

const SINGLE = ["base", "scrap", "nest", "landing"] as const;
const MANY = [
  "fire_engine",
  "ambulance",
  "patrol",
  "maintenance",
  "wreck",
  "cone",
  "triangle",
  "sign",
  "agent",
  "firefighter",
] as const;

export function Additions({ board, onAdd }: { board: Board; onAdd(kind: Placement["kind"]): void }): VNode {
  const kinds = [...SINGLE.filter((kind) => !board.items.some(({ at }) => at.kind === kind)), ...MANY];
  return (
    <Card title={t("add")}>
      <div class="sketch-additions">
        {kinds.map((kind) => (
          <button key={kind} type="button" class="option" onClick={() => onAdd(kind)}>
            <Pictogram name={kind} />
            {kindName(board.ledger.rules, kind)}
          </button>
        ))}
      </div>
    </Card>
  );
}
