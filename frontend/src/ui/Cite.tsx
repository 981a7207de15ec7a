import { BookOpen, Info } from "lucide-preact";
import type { VNode } from "preact";
import { say } from "../i18n";

type Note = { es: string; en?: string | null } | null;

export interface CiteProps {
  pack: { sources: Record<string, string> } | null | undefined;
  /** A list, limit or table of that pack. */
  rule: { source: string; section: string; note?: Note } | null | undefined;
  /** An item or row of the rule, where it has a section or a note of its own. */
  item?: { section?: string | null; note?: Note } | null;
}

/** Where a rule comes from, and any doubt about it. */
export function Cite({ pack, rule, item }: CiteProps): VNode | null {
  if (!rule) return null;
  const section = item?.section ?? rule.section;
  return (
    <div class="cite">
      {[rule.note, item?.note].map(
        (note) =>
          note && (
            <p key={note.es}>
              <Info aria-hidden="true" />
              {say(note)}
            </p>
          ),
      )}
      <p>
        <BookOpen aria-hidden="true" />
        <cite>
          {pack?.sources[rule.source] ?? rule.source}
          {section !== "—" && `, ${section}`}
        </cite>
      </p>
    </div>
  );
}
