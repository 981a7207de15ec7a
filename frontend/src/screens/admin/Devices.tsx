import { Ban, QrCode, TabletSmartphone } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { ask, attempt, useFetched } from "../../app/request";
import { href } from "../../app/router";
import { reasonInWords } from "../../app/words";
import { t } from "../../i18n/admin";
import { t as frame } from "../../i18n/frame";
import { t as kit } from "../../i18n/kit";
import { t as tiles } from "../../i18n/office-tiles";
import { dayAndClock } from "../../i18n/time";
import { type Membership, me, now } from "../../log";
import { sameCallSign } from "../../scene";
import { Badge, Banner, Button, Card, Field, Row, Rows, Screen, Sheet, toast } from "../../ui";
import { InForce } from "../invite/InForce";
import type { Listed } from "../invite/invitations";
import { byCallSign, LastContact } from "../room/contacts";

const ASK_EVERY_MS = 15_000;
const PAGE = 50;

interface Device {
  membership: Membership;
  last_seen_at: string | null;
  revoked_at: string | null;
}

function DeviceRow({ device, onRevoke }: { device: Device; onRevoke?: () => void }): VNode {
  const { membership: member, last_seen_at, revoked_at } = device;
  const own = member.device === me.value?.device;
  const action = onRevoke && !own && (
    <Button tone="danger" label={t("revokeThis", { name: member.call_sign })} onClick={onRevoke}>
      {t("revoke")}
    </Button>
  );
  const facts = [kit(`service.${member.service}`), kit(`role.${member.role}`), member.incident && t("guest")];
  return (
    <Row title={<bdi>{member.call_sign}</bdi>} action={action}>
      <span class="small">{facts.filter(Boolean).join(" · ")}</span>
      <span class="row muted small">
        {own && <Badge tone="info">{t("thisOne")}</Badge>}
        {!own && !revoked_at && <LastContact at={last_seen_at} />}
        {t(revoked_at ? "revokedAt" : "joined", { time: dayAndClock(revoked_at ?? member.issued_at, now()) })}
      </span>
    </Row>
  );
}

/** The one step that asks first, because it cannot be undone and may cut off a crew at work. */
function Revoking({ device, onDone }: { device: Device; onDone: () => void }): VNode {
  const { device: id, call_sign: name } = device.membership;
  const revoke = async (): Promise<void> => {
    if (!(await attempt(() => ask(`/devices/${id}`, { method: "DELETE" })))) return;
    toast({ text: t("revoked", { name }) });
    onDone();
  };
  const action = (
    <Button variant="primary" tone="danger" icon={Ban} onClick={revoke}>
      {t("revoke")}
    </Button>
  );
  return (
    <Sheet title={t("revokeThis", { name })} onClose={onDone} action={action}>
      <Rows>
        <DeviceRow device={device} />
      </Rows>
      <p>{t("revokeBody")}</p>
      <p class="muted">{t("notWiped")}</p>
    </Sheet>
  );
}

export function Devices(): VNode {
  const devices = useFetched<{ devices: Device[] }>("/devices", ASK_EVERY_MS);
  const invitations = useFetched<{ invitations: Listed[] }>("/invitations", ASK_EVERY_MS);
  const [search, setSearch] = useState("");
  const [limit, setLimit] = useState(PAGE);
  const [revoking, setRevoking] = useState<Device | null>(null);
  const found = (devices.data?.devices ?? [])
    .filter(({ membership }) => sameCallSign(membership.call_sign).includes(sameCallSign(search)))
    .sort(
      (a, b) =>
        byCallSign(a.membership, b.membership) ||
        a.membership.issued_at.localeCompare(b.membership.issued_at),
    );
  const admitted = found.filter(({ revoked_at }) => !revoked_at);
  const revoked = found.filter(({ revoked_at }) => revoked_at);
  const callSigns = new Map(
    devices.data?.devices.map(({ membership }) => [membership.device, membership.call_sign]),
  );
  const done = (): void => {
    setRevoking(null);
    devices.refresh();
    invitations.refresh();
  };
  const invite = (
    <Button href={href("invite")} icon={QrCode} label={frame("invite")} class="wide-label">
      {frame("invite")}
    </Button>
  );
  return (
    <Screen title={tiles("devices")} aside={invite}>
      {devices.problem && (
        <Banner tone="warn" title={t("stale")}>
          {reasonInWords(devices.problem)}
        </Banner>
      )}
      <div class="columns">
        <Card title={t("admitted")} icon={TabletSmartphone} aside={<Badge>{admitted.length}</Badge>}>
          <Field type="search" label={t("search")} value={search} onInput={setSearch} />
          <Rows>
            {admitted.slice(0, limit).map((device) => (
              <DeviceRow
                key={device.membership.device}
                device={device}
                onRevoke={() => setRevoking(device)}
              />
            ))}
          </Rows>
          {admitted.length > limit && (
            <Button onClick={() => setLimit(limit + PAGE)}>
              {t("more", { n: admitted.length - limit })}
            </Button>
          )}
        </Card>
        <div class="stack">
          {invitations.data && (
            <InForce
              callSigns={callSigns}
              listed={invitations.data.invitations}
              onRevoked={invitations.refresh}
            />
          )}
          {revoked.length > 0 && (
            <Card title={t("revokedList")} icon={Ban}>
              <Rows>
                {revoked.slice(0, limit).map((device) => (
                  <DeviceRow key={device.membership.device} device={device} />
                ))}
              </Rows>
            </Card>
          )}
        </div>
      </div>
      {revoking && <Revoking device={revoking} onDone={done} />}
    </Screen>
  );
}
