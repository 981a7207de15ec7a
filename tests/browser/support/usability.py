"""Whether a screen can be used in gloves and in sunlight: axe, large targets, no sideways scroll."""

from pathlib import Path

AXE = Path(__file__).parents[3] / "frontend/node_modules/axe-core/axe.min.js"
SMALLEST_TARGET_PX = 56

# A colour in mid-transition would be judged, and photographed, wrongly.
SETTLE = """async () => {
  await document.fonts.ready;
  await new Promise(requestAnimationFrame);
  for (const animation of document.getAnimations()) {
    if (animation.effect.getComputedTiming().endTime <= 2000) animation.finish();
  }
}"""

_RUN_AXE = """async () => {
  const rules = { "color-contrast-enhanced": { enabled: true } };
  const { violations } = await axe.run(document, { rules, preload: false, resultTypes: ["violations"] });
  return violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html.slice(0, 160)} ${node.failureSummary}`));
}"""

_MEASURE = """(smallest) => {
  const controls = "button, a[href], input, select, textarea, summary, [role=button], [role=tab], " +
    "[role=radio], [role=checkbox], [role=switch], [role=slider]";
  const faults = [];
  for (const control of document.querySelectorAll(controls)) {
    if (!control.checkVisibility({ visibilityProperty: true }) || control.closest("[inert]")) continue;
    // A label is part of its control's target; a control of one pixel is there only for a screen reader.
    const boxes = [control, ...(control.labels ?? [])].map((element) => element.getBoundingClientRect());
    const side = Math.max(...boxes.map(({ width, height }) => Math.min(width, height)));
    if (side > 1 && side < smallest - 0.5) {
      faults.push(`target of ${Math.round(side)} px: ${control.outerHTML.slice(0, 160)}`);
    }
  }
  for (const pane of new Set([document.documentElement, ...document.querySelectorAll("main, .screen-scroll, dialog[open]")])) {
    const excess = pane.scrollWidth - pane.clientWidth;
    if (excess > 1) faults.push(`<${pane.localName}> scrolls sideways by ${excess} px`);
  }
  return faults;
}"""


def axe_faults(page):
    page.evaluate(SETTLE)
    # Evaluating through the debugger leaves the page's own Content-Security-Policy in force.
    if not page.evaluate("'axe' in window"):
        page.evaluate(f"() => {{ {AXE.read_text()} }}")
    return page.evaluate(_RUN_AXE)


def layout_faults(page):
    return page.evaluate(_MEASURE, SMALLEST_TARGET_PX)
