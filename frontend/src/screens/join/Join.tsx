import { Ambulance, Flame, LogIn, ScanLine, Shield, Users, Waves } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { PageProps } from "../../app/feature";
import { installed, onApple } from "../../app/install";
import { go, href, incidentHref } from "../../app/router";
import { t } from "../../i18n/join";
import { t as kit } from "../../i18n/kit";
import { join, me, sync } from "../../log";
import { reasonOf } from "../../log/errors";
import { Banner, Button, Card, Choice, Field, Screen, Sheet } from "../../ui";
import { QrScanner } from "../../ui/QrScanner";
import { InstallCard } from "../settings/InstallCard";
import { LanguageChoice } from "../settings/LanguageChoice";
import { type Invitation, readLink } from "./code";
import { type Problem, problemOf } from "./problems";

const SERVICES = [
  ["fire", Flame],
  ["traffic", Shield],
  ["medical", Ambulance],
  ["water", Waves],
  ["other", Users],
] as const;
type Service = (typeof SERVICES)[number][0];

function Scan({ onFound, onClose }: { onFound: (found: Invitation) => void; onClose: () => void }): VNode {
  const [wrong, setWrong] = useState(false);
  const scanned = (text: string): void => {
    const found = readLink(text);
    if (found) onFound(found);
    else setWrong(true);
  };
  return (
    <Sheet title={t("scan")} onClose={onClose}>
      <QrScanner onScan={scanned} />
      {wrong && <Banner tone="warn" title={t("notAnInvitation")} />}
    </Sheet>
  );
}

/** Someone who is already in should not lose their access by scanning a guest's invitation. */
function AlreadyJoined({ incident }: { incident?: string }): VNode | null {
  if (!me.value || sync.value.link === "unauthorized") return null;
  const own = me.value.incident;
  if (own && own !== incident) return null;
  const carryOn = <Button href={incident ? incidentHref(incident) : href()}>{t("carryOn")}</Button>;
  return (
    <Banner tone="ok" title={t("already", { name: me.value.call_sign })} action={carryOn}>
      {t("alreadyBody")}
    </Banner>
  );
}

function JoinForm({ linked }: { linked: Invitation }): VNode {
  const [invitation, setInvitation] = useState(linked);
  const [callSign, setCallSign] = useState(me.value?.call_sign ?? "");
  const [service, setService] = useState<Service>();
  const [problem, setProblem] = useState<Problem | null>(null);
  const [scanning, setScanning] = useState(false);
  const [busy, setBusy] = useState(false);
  const errorAt = (field: Problem["field"]): string | undefined =>
    problem?.field === field ? problem.text() : undefined;

  const submit = async (event: Event): Promise<void> => {
    event.preventDefault();
    const code = invitation.code.trim();
    if (!code) return setProblem({ field: "code", text: () => t("needCode") });
    if (!callSign.trim()) return setProblem({ field: "callSign", text: () => t("needCallSign") });
    setBusy(true);
    try {
      await join({ code, call_sign: callSign.trim(), service });
      const incident = me.value?.incident ?? invitation.incident;
      go(incident ? incidentHref(incident) : href(), { replace: true });
    } catch (error) {
      setProblem(problemOf(reasonOf(error)));
    } finally {
      setBusy(false);
    }
  };
  const found = (scanned: Invitation): void => {
    setInvitation(scanned);
    setProblem(null);
    setScanning(false);
  };
  const action = (
    <Button variant="primary" type="submit" form="join" icon={LogIn} disabled={busy}>
      {t("submit")}
    </Button>
  );
  const trouble = errorAt("form");
  // On iOS the hint must come before joining: what Safari stores, the installed app cannot see.
  const installFirst = onApple() && !installed.value;
  return (
    <Screen
      title={t("title")}
      subtitle={t("pitch")}
      back={me.value ? href() : false}
      width="narrow"
      action={action}
    >
      {!busy && <AlreadyJoined incident={invitation.incident} />}
      {installFirst && <InstallCard />}
      {errorAt("service") && !service && (
        <div role="alert">
          <Banner title={errorAt("service")} />
        </div>
      )}
      {trouble && <Banner tone="danger" title={trouble} />}
      <Card>
        <form id="join" class="stack" onSubmit={submit}>
          <Field
            label={t("code")}
            hint={!invitation.code && t("codeHint")}
            error={errorAt("code")}
            value={invitation.code}
            autoCapitalize="characters"
            onInput={(text) => setInvitation(readLink(text) ?? { code: text })}
          />
          {(!linked.code || errorAt("code")) && (
            <Button icon={ScanLine} onClick={() => setScanning(true)}>
              {t("scan")}
            </Button>
          )}
          <Field
            label={t("callSign")}
            hint={t("callSignHint")}
            error={errorAt("callSign")}
            value={callSign}
            maxLength={40}
            autoCapitalize="characters"
            onInput={setCallSign}
          />
          {(invitation.incident || service || errorAt("service")) && (
            <Choice
              label={t("service")}
              layout="pairs"
              options={SERVICES.map(([value, icon]) => ({ value, icon, label: kit(`service.${value}`) }))}
              value={service}
              onChange={setService}
            />
          )}
        </form>
      </Card>
      <LanguageChoice />
      {!installFirst && !installed.value && <InstallCard />}
      {scanning && <Scan onFound={found} onClose={() => setScanning(false)} />}
    </Screen>
  );
}

export function Join({ path: [code = "", incident] }: PageProps): VNode {
  return <JoinForm key={code} linked={{ code, incident }} />;
}
