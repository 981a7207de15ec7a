import { Volume2 } from "lucide-preact";
import type { VNode } from "preact";
import type { SceneProps } from "../../app/feature";
import { say } from "../../i18n";
import { t } from "../../i18n/water";
import { waterList } from "../../scene/features/water";
import { Cite, type Note, Screen, sound } from "../../ui";
import "./water.css";

const BLAST: Note[] = [
  [2800, 500],
  [0, 250],
];
const BLAST_MS = BLAST.reduce((sum, [, ms]) => sum + ms, 0);
let busyUntil = 0;

/** One signal at a time: a double tap on STOP must not sound like SOLTAR. */
function blow(blasts: number): void {
  if (performance.now() < busyUntil) return;
  busyUntil = performance.now() + (blasts + 1) * BLAST_MS;
  sound(Array.from({ length: blasts }, () => BLAST).flat());
}

export function WhistleScreen({ ledger }: SceneProps): VNode {
  const signals = waterList(ledger, "whistle_signals");
  return (
    <Screen title={say(signals.title)} width="narrow">
      {signals.items.map(({ id, text, detail, facts }) => {
        const blasts = Number(facts?.blasts ?? 1);
        return (
          <button key={id} type="button" class="option water-whistle" onClick={() => blow(blasts)}>
            <span class="grow stack tight">
              <span class="water-blasts" aria-hidden="true">
                {Array.from({ length: blasts }, (_, blast) => (
                  <i key={blast} />
                ))}
              </span>
              <strong class="water-name">{say(text)}</strong>
              <span>
                {t("blasts", { n: blasts })} · {say(detail)}
              </span>
            </span>
            <Volume2 size={36} aria-hidden="true" />
          </button>
        );
      })}
      <p class="muted">{t("tapToHear")}</p>
      <Cite pack={ledger.rules["gran-canaria"]} rule={signals} />
    </Screen>
  );
}
