import { UserPlus } from "lucide-preact";
import type { VNode } from "preact";
import { isGuest, ranksAtLeast } from "../../app/access";
import { t } from "../../i18n/invite";
import { t as kit } from "../../i18n/kit";
import { span } from "../../i18n/time";
import { ROLES, SERVICES, type Service } from "../../scene";
import { Card, Choice, Toggle } from "../../ui";
import { HOUR_S, type Terms } from "./invitations";

const VALIDITIES_S = [HOUR_S, 24 * HOUR_S, 7 * 24 * HOUR_S];

interface Props {
  terms: Terms;
  /** The incident that it is made from. Its join screen always asks for the service. */
  from?: string;
  onChange: (terms: Terms) => void;
}

export function TermsForm({ terms, from, onChange }: Props): VNode {
  const change = (fields: Partial<Terms>): void => onChange({ ...terms, ...fields });
  const roles = (from ? ROLES.slice(0, 2) : ROLES).filter(ranksAtLeast);
  return (
    <Card title={t("whom")} icon={UserPlus}>
      {roles.length > 1 && (
        <Choice
          label={t("role")}
          options={roles.map((value) => ({ value, label: kit(`role.${value}`) }))}
          value={terms.role}
          onChange={(role) => change({ role })}
        />
      )}
      {!from && (
        <Choice<Service | "">
          label={t("service")}
          options={[
            { value: "", label: t("anyService") },
            ...SERVICES.map((value) => ({ value, label: kit(`service.${value}`) })),
          ]}
          value={terms.service ?? ""}
          onChange={(service) => change({ service: service || null })}
        />
      )}
      {from && !isGuest() && (
        <Choice
          label={t("access")}
          options={[
            { value: from, label: t("thisIncident") },
            { value: "", label: t("allIncidents") },
          ]}
          value={terms.incident ?? ""}
          onChange={(incident) => change({ incident: incident || null })}
        />
      )}
      <Choice
        label={t("validity")}
        options={VALIDITIES_S.map((value) => ({ value, label: span(value * 1000) }))}
        value={terms.expires_in_s}
        onChange={(expires_in_s) => change({ expires_in_s })}
      />
      <Toggle
        label={t("singleUse")}
        checked={terms.max_uses === 1}
        onChange={(single) => change({ max_uses: single ? 1 : null })}
      />
      <p class="muted small">{t("seesAll")}</p>
    </Card>
  );
}
