/** The vest in pictures: putting it on, getting out of it, and threading its quick release. */
import type { ComponentChildren, VNode } from "preact";
import { say } from "../../i18n";
import { t } from "../../i18n/efi";
import type { Ledger, Text } from "../../scene";
import { waterList } from "../../scene/features/water";
import { Banner, Card, Cite, Screen } from "../../ui";
import { DONNING, Donning } from "./drawings/Donning";
import { FlatStrap, Threading } from "./drawings/Threading";

export const GUIDES = ["donning", "doffing", "threading"] as const;
type GuideProps = { guide: (typeof GUIDES)[number]; ledger: Ledger };

export const isGuide = (name: unknown): name is GuideProps["guide"] => GUIDES.some((guide) => guide === name);

function Figure({ caption, children }: { caption: string; children: ComponentChildren }): VNode {
  return (
    <Card>
      {children}
      <strong>{caption}</strong>
    </Card>
  );
}

function VestSteps({ ledger, reverse }: { ledger: Ledger; reverse: boolean }): VNode {
  const checks = waterList(ledger, "efi_swimmer");
  const steps = checks.items.filter(({ id }) => DONNING.includes(id));
  return (
    <>
      {reverse && <Banner tone="warn" title={t("doffingWhen")} />}
      <div class="water-guide">
        {(reverse ? steps.toReversed() : steps).map((step, place) => {
          const caption = reverse ? `${place + 1}. ${say(step.facts?.reverse as Text)}` : say(step.text);
          return (
            <Figure key={step.id} caption={caption}>
              <Donning title={caption} item={step.id} reverse={reverse} />
            </Figure>
          );
        })}
      </div>
      <Cite pack={ledger.rules["gran-canaria"]} rule={checks} item={steps[0]} />
    </>
  );
}

function ThreadingSteps({ ledger }: { ledger: Ledger }): VNode {
  const steps = waterList(ledger, "quick_release_steps");
  const labels = { front: t("front"), back: t("back"), left: t("left"), right: t("right") };
  return (
    <>
      <Card tone="warn" class="water-flat">
        <FlatStrap title={say(steps.note)} />
        <h2>{say(steps.note)}</h2>
      </Card>
      <div class="water-guide">
        {steps.items.map(({ id, text }, place) => (
          <Figure key={id} caption={`${place + 1}. ${say(text)}`}>
            <Threading title={say(text)} item={id} labels={labels} />
          </Figure>
        ))}
      </div>
      <Cite pack={ledger.rules["gran-canaria"]} rule={{ ...steps, note: null }} />
    </>
  );
}

export function Guide({ guide, ledger }: GuideProps): VNode {
  return (
    <>
      {guide === "threading" ? (
        <ThreadingSteps ledger={ledger} />
      ) : (
        <VestSteps ledger={ledger} reverse={guide === "doffing"} />
      )}
      <p class="muted small">{t("schematic")}</p>
    </>
  );
}

export function GuideScreen(props: GuideProps): VNode {
  return (
    <Screen title={t(props.guide)}>
      <Guide {...props} />
    </Screen>
  );
}
