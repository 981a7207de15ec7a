import type { ComponentType, VNode } from "preact";
import { Boundary, Loaded } from "./Boundary";
import type { Lazy, Slots } from "./feature";
import { fills } from "./registry";

/** Renders whatever the features have put in the slot of this name. */
export function Slot<Name extends keyof Slots>({ name, props }: { name: Name; props: Slots[Name] }): VNode {
  return (
    <>
      {fills
        .filter((fill) => fill.slot === name && (fill.when?.(props) ?? true))
        .map((fill) => (
          <Boundary key={fills.indexOf(fill)}>
            <Loaded load={fill.content as Lazy<ComponentType<object>>} props={props} />
          </Boundary>
        ))}
    </>
  );
}
