import { LifeBuoy } from "lucide-preact";
import type { VNode } from "preact";
import type { SceneProps } from "../../app/feature";
import { go, incidentHref } from "../../app/router";
import { t } from "../../i18n/water";
import { t as tiles } from "../../i18n/water-tiles";
import { act, Button, Empty, Screen } from "../../ui";

export function AddWaterScreen({ incident }: SceneProps): VNode {
  const add = async () =>
    (await act(incident, "water.added", {})) && go(incidentHref(incident, "efi"), { replace: true });
  const action = (
    <Button variant="primary" onClick={add}>
      {tiles("add")}
    </Button>
  );
  return (
    <Screen title={tiles("add")} width="narrow" action={action}>
      <Empty icon={LifeBuoy}>{t("addWhy")}</Empty>
    </Screen>
  );
}
