import { ChevronLeft, ChevronRight } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { SceneProps } from "../../app/feature";
import { go, incidentHref } from "../../app/router";
import { say } from "../../i18n";
import { t } from "../../i18n/helicopter";
import { type Item, itemOf, listOf } from "../../scene";
import { Badge, Button, Choice, Cite, Screen, Sheet } from "../../ui";
import { Marshaller } from "./drawings/Marshaller";
import { type Pose, poseMoves, posesOf, progressAt, takenUp, type Variant } from "./drawings/poses";

function MovingFigure({ pose, title }: { pose: Pose; title: string }): VNode {
  const still = matchMedia("(prefers-reduced-motion: reduce)").matches;
  const [elapsedMs, setElapsedMs] = useState(0);
  useEffect(() => {
    if (still) return;
    const start = performance.now();
    let frame = requestAnimationFrame(function draw() {
      setElapsedMs(performance.now() - start);
      frame = requestAnimationFrame(draw);
    });
    return () => cancelAnimationFrame(frame);
  }, [pose, still]);
  const labels = {
    left: { name: t("left"), letter: t("leftLetter") },
    right: { name: t("right"), letter: t("rightLetter") },
  };
  if (still) return <Marshaller {...{ pose, title, labels, still }} progress={1} />;
  return (
    <Marshaller
      {...{ title, labels }}
      pose={takenUp(pose, elapsedMs)}
      progress={progressAt(pose, elapsedMs)}
    />
  );
}

/** The plan's "left" and "right" are read as the pilot's, so the marshaller is told their own. */
function Heading({ pose }: { pose?: Pose }): VNode | null {
  if (pose?.view !== "behind" || (pose.response !== "left" && pose.response !== "right")) return null;
  return <Badge tone="info">{t(`goes.${pose.response}`)}</Badge>;
}

function Signal({ item }: { item: Item }): VNode {
  const forms = posesOf(item.id);
  const [variant, setVariant] = useState<Variant | undefined>(forms[0]?.[0]);
  const pose = forms.find(([name]) => name === variant)?.[1];
  return (
    <div class="helicopter-signal">
      {pose && <MovingFigure pose={pose} title={say(item.detail ?? item.text)} />}
      <div class="stack tight">
        {pose && (
          <p class="eyebrow">
            {t(`view.${pose.view}`)} · {t(poseMoves(pose) ? "repeat" : "hold")}
          </p>
        )}
        <strong>{say(item.detail)}</strong>
        <Heading pose={pose} />
        {forms.length > 1 && (
          <Choice
            label={t("variant")}
            hideLabel
            options={forms.map(([value]) => ({ value, label: t(`variant.${value}`) }))}
            value={variant}
            onChange={setVariant}
          />
        )}
        {item.note && <p class="muted small">{say(item.note)}</p>}
      </div>
    </div>
  );
}

export function Signals({ incident, ledger, open }: SceneProps & { open?: string }): VNode {
  const listing = listOf(ledger.rules, "valencia", "marshalling_signals");
  const { items } = listing;
  const address = (...id: string[]) => incidentHref(incident, "helicopter", "signals", ...id);
  const show = (...id: string[]) => go(address(...id), { replace: true });
  const shown = itemOf(listing, open ?? "");
  const waveOff = itemOf(listing, "do_not_land");
  const step = (from: Item, by: number) =>
    show((items.at((items.indexOf(from) + by) % items.length) ?? from).id);
  return (
    <Screen title={t("signals")} subtitle={t("copy")}>
      <div class="helicopter-signals">
        {items.map((item) => {
          const pose = posesOf(item.id)[0]?.[1];
          return (
            <a key={item.id} class="card" href={address(item.id)}>
              {pose && <Marshaller pose={pose} progress={1} still />}
              <strong>{say(item.text)}</strong>
              <Heading pose={pose} />
            </a>
          );
        })}
      </div>
      <Cite pack={ledger.rules.valencia} rule={listing} />
      {shown && (
        <Sheet
          full
          title={say(shown.text)}
          onClose={() => show()}
          action={
            <>
              <Button icon={ChevronLeft} label={t("previous")} onClick={() => step(shown, -1)} />
              {waveOff && (
                <Button
                  variant="primary"
                  tone="danger"
                  disabled={shown === waveOff}
                  onClick={() => show(waveOff.id)}
                >
                  {say(waveOff.text)}
                </Button>
              )}
              <Button icon={ChevronRight} label={t("next")} onClick={() => step(shown, 1)} />
            </>
          }
        >
          <Signal key={shown.id} item={shown} />
        </Sheet>
      )}
    </Screen>
  );
}
