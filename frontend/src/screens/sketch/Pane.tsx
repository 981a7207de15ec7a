import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { t } from "../../i18n/sketch";
import { figure, type Placement } from "../../scene/sketch/geometry";
import { type Board, type Item, isPending } from "./board";
import { Road, Ruler, Zones } from "./Ground";
import { Mark } from "./Marks";
import { type Handling, useDrag } from "./useDrag";
import * as views from "./view";
import "./sketch.css";

export interface PaneProps {
  kind: views.PaneKind;
  board: Board;
  /** What the view keeps in sight. It stays put during a drag, so that the ground does not slide. */
  focus?: Placement;
  /** The chosen item, where it is at this moment. */
  active?: Item;
  handling?: Handling;
}

function viewOf({ kind, board, focus }: PaneProps, width: number, height: number): views.View {
  // The printable summary has a page-wide pane even on a phone.
  const sideways = views.sideways.value || width >= 600;
  const [length, breadth] = sideways
    ? [width, height - views.RULER_PX.sideways]
    : [height, width - views.RULER_PX.upright];
  const frame = { board, length, breadth, sideways };
  if (kind === "approach") return views.approachView(frame);
  const subjects = kind === "around" ? board.items.map(({ at }) => at) : focus ? [focus] : [];
  const far = subjects.filter((it) => it.kind === "landing" || !views.isByRoad(board, it));
  if (!far.length) return views.sceneView(frame, focus);
  return views.aroundView(frame, far, figure(board.ledger.rules, "landing_radius"));
}

/** One view of the sketch. With `handling`, its items can be chosen and dragged. */
export function Pane(props: PaneProps): VNode {
  const { kind, board, active, handling } = props;
  const box = useRef<HTMLDivElement>(null);
  const [[width, height], setSize] = useState<views.Pair>([0, 0]);
  useLayoutEffect(() => {
    const measure = (): void => setSize([box.current?.clientWidth ?? 0, box.current?.clientHeight ?? 0]);
    const watcher = new ResizeObserver(measure);
    if (box.current) watcher.observe(box.current);
    measure();
    return () => watcher.disconnect();
  }, []);

  const view = width > 50 && height > 50 ? viewOf(props, width, height) : undefined;
  const others = board.items.filter(({ at }) => at.item !== active?.at.item);
  const shown = [...others, ...(active ? [active] : [])]
    .map((item) => ({ ...item, crowded: Math.abs(item.at.x_m) < views.NEAR_M && item.at.kind !== "landing" }))
    .filter(({ at }) => kind !== "approach" || views.isByRoad(board, at));
  const reachable = shown.filter(({ crowded }) => kind !== "approach" || !crowded).map(({ at }) => at);
  const events = useDrag(box, view, reachable, handling, kind === "approach");
  const toScale = !!view && kind !== "approach" && view.along > 5;
  const [cx, cy] = (active && view?.at(active.at.x_m, active.at.y_m)) ?? [];
  return (
    <div ref={box} class={`sketch-pane sketch-${kind}`} {...events}>
      {view && (
        <svg viewBox={`0 0 ${width} ${height}`} role="img" aria-label={t(kind)}>
          <Road strips={board.layout.strips} view={view} />
          <Zones board={board} view={view} named={toScale} />
          {active && <circle class="sketch-chosen" cx={cx} cy={cy} r={kind === "approach" ? 18 : 32} />}
          {shown.map((item) => (
            <Mark
              key={item.at.item}
              it={item.at}
              rules={board.ledger.rules}
              view={view}
              symbol={toScale ? 30 : item.crowded ? 12 : 25}
              faint={isPending(item) && item.at !== active?.at}
              broken={item.broken.length > 0 && (toScale || !item.crowded)}
            />
          ))}
          <Ruler view={view} />
        </svg>
      )}
    </div>
  );
}
