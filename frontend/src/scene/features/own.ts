import { waiverDeviations } from "../checks";
import type { Fold } from "../hooks";
import { itemOf } from "../packs";

export const fold: Fold = {
  deviates: {
    "own.checked": ({ data }, { rules }) => {
      const list = rules[data.pack]?.lists?.[data.list];
      // A name such as "constructor" finds something that is no list.
      return list?.items ? waiverDeviations(itemOf(list, data.item), data.result) : [];
    },
  },
};
