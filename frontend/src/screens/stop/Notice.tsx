import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { isNews, markSeen } from "../../app/seen";
import { t as kit } from "../../i18n/kit";
import { type Alarm, sound } from "../../ui/alerts";
import { Banner } from "../../ui/Banner";
import { Button } from "../../ui/Button";
import type { Tone } from "../../ui/tone";
import "./alarm.css";

/** A band on any screen that sounds once, and stays until it is acknowledged. `id` names the news. */
export function Notice(props: { id: string; title: string; tone: Tone; alarm?: Alarm }): VNode | null {
  const { id, title, tone, alarm = "notice" } = props;
  const news = isNews(id);
  useEffect(() => (news ? sound(alarm) : undefined), [id, news]);
  if (!news) return null;
  const seen = <Button onClick={() => markSeen(id)}>{kit("understood")}</Button>;
  return (
    <div class="alarm-band" role="status">
      <Banner tone={tone} title={title} action={seen} />
    </div>
  );
}
