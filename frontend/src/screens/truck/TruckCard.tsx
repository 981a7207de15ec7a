import { Truck } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { reasonInWords } from "../../app/words";
import { t } from "../../i18n/truck";
import { ApiError } from "../../log";
import { device } from "../../log/browser";
import { reasonOf } from "../../log/errors";
import { Banner, Button, Card, Field } from "../../ui";

function inWords(error: unknown): string {
  const reason = reasonOf(error);
  if (reason.code === "bad_address" || reason.code === "not_paired") return t(reason.code);
  return error instanceof ApiError ? t("unreachable") : reasonInWords(reason);
}

export function TruckCard(): VNode {
  const { trucks, status } = device;
  const [address, setAddress] = useState(trucks.typed.value ?? "");
  const [error, setError] = useState<string | null>(null);
  const keep = async (typed: string | null): Promise<void> => {
    setError(null);
    try {
      await trucks.useAddress(typed);
      setAddress(trucks.typed.value ?? "");
      device.reconnect();
    } catch (failure) {
      setError(inWords(failure));
    }
  };
  const truck = status.truck.value;
  return (
    <Card title={t("truck")} icon={Truck}>
      {truck?.link === "online" ? (
        <Banner tone="ok" title={t("connected", { name: truck.name })}>
          {device.sync.value.via && t("holding")}
        </Banner>
      ) : (
        <>
          <p>{t("automatic")}</p>
          <Field
            label={t("address")}
            hint={t("addressHint")}
            type="url"
            autoCapitalize="none"
            placeholder="https://192.168.4.1:8443"
            value={address}
            error={error}
            onInput={setAddress}
          />
          <Button onClick={() => keep(address)}>{t("connect")}</Button>
        </>
      )}
      {trucks.typed.value && (
        <Button variant="quiet" onClick={() => keep(null)}>
          {t("forget")}
        </Button>
      )}
    </Card>
  );
}
