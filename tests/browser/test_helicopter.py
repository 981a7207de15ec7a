"""The landing zone and the marshalling signals, against Valencia §9 and Annex V."""

from playwright.sync_api import expect

# Where each glove is at the end of the stroke, against the shoulders: the marshaller's left, then right.
ANNEX_V = {
    "No aterrizar": ("overhead", "overhead"),
    "Mantenerse en el aire": ("overhead", "overhead"),
    "Desplazarse a la izquierda": ("overhead", "level"),
    "Desplazarse a la derecha": ("level", "overhead"),
    "Mover la cola": None,
    "Avanzar": None,
    "Retroceder": None,
    "Descender": ("low", "low"),
    "Ascender": ("raised", "raised"),
    "Aterrizar (contacto de patines)": ("low", "low"),
    "No izar": ("level", "level"),
    "Izar": ("raised", "raised"),
}

WRIST = """(hand) => {
  const { e, f } = hand.ownerSVGElement.getScreenCTM().inverse().multiply(hand.getScreenCTM());
  return [e, f];
}"""


def height(y):
    return "overhead" if y < -105 else "raised" if y < -5 else "level" if y < 5 else "low"


def answer(page, check, result):
    button = page.get_by_role("group", name=check).get_by_role("button", name=result)
    button.click()
    expect(button).to_have_attribute("aria-pressed", "true")


def test_a_landing_is_prepared_with_no_signal(device):
    chief = device("J-1", "fire", "commander", screen="phone")
    incident, page = chief.open_incident("traffic"), chief.page
    chief.lose_signal()
    page.get_by_role("link", name="Helicóptero").click()
    expect(page.locator(".check")).to_have_count(7)
    expect(page.locator(".check-answers button")).to_have_count(7 * 2 + 1)
    for check in ("30 m", "Suelo", "objetos sueltos", "arena", "Tráfico", "víctima"):
        answer(page, check, "Bien")
    answer(page, "cables", "Mal")
    expect(page.get_by_text("Zona NO lista")).to_be_visible()
    answer(page, "cables", "Bien")
    expect(page.get_by_text("Falta nombrar al señalero")).to_be_visible()
    page.get_by_role("button", name="J-1").click()
    page.get_by_role("img", name="La zona desde arriba").scroll_into_view_if_needed()
    chief.screenshot("helicopter-marshaller")
    page.reload()
    expect(page.get_by_text("Zona lista")).to_be_visible()
    expect(page.get_by_text("Señalero: J-1")).to_be_visible()
    chief.check_screen("helicopter")

    page.get_by_role("button", name="En tierra").click()
    expect(page.get_by_text("NO te acerques")).to_be_visible()
    page.get_by_role("button", name="El piloto autoriza").click()
    expect(page.get_by_text("NO te acerques")).to_be_hidden()
    page.get_by_role("link", name="Cómo acercarse").click()
    expect(page.locator(".helicopter-rules li")).to_have_count(6)
    expect(page.get_by_text("El tráfico sigue cortado")).to_be_visible()
    chief.check_screen("helicopter-approach")
    page.go_back()
    page.get_by_role("button", name="Se ha ido").click()
    expect(page.get_by_text("El tráfico sigue cortado")).to_be_hidden()
    expect(page.get_by_text("Comprobada para el vuelo anterior")).to_be_visible()

    chief.regain_signal()
    chief.wait_synced()
    assert chief.state(incident)["landing"] == {"ready": True}


def test_each_figure_holds_its_arms_as_annex_v_says(device):
    marshaller = device("B-2", screen="phone", reduced_motion="reduce")
    marshaller.enter(marshaller.open_incident("traffic"), "helicopter", "signals")
    expect(marshaller.page.locator(".helicopter-signals strong")).to_have_text(list(ANNEX_V))
    marshaller.check_screen("signals")
    marshaller.page.get_by_role("link", name="No aterrizar").click()
    sheet = marshaller.page.get_by_role("dialog")
    marshaller.check_screen()
    for place, (name, heights) in enumerate(ANNEX_V.items()):
        expect(sheet.get_by_role("heading")).to_have_text(name)
        marshaller.screenshot(f"signal-{place:02}")
        if heights:
            left, right = (
                sheet.locator(f"[data-hand={side}]").last.evaluate(WRIST) for side in ("left", "right")
            )
            assert (height(left[1]), height(right[1])) == heights, name
            # The figure's left is the reader's, so only crossed arms put the left glove on the right.
            assert (left[0] > right[0]) == name.startswith("Aterrizar"), name
            own_left, own_right = (
                sheet.get_by_text(f"Tu {side}", exact=True).bounding_box()
                for side in ("izquierda", "derecha")
            )
            assert own_left["x"] < own_right["x"]
        sheet.get_by_role("button", name="Señal siguiente").press("Enter")


def test_every_signal_moves_and_the_wave_off_is_one_tap_away(device):
    marshaller = device("B-2")
    marshaller.enter(marshaller.open_incident("traffic"), "helicopter", "signals", "do_not_land")
    sheet = marshaller.page.get_by_role("dialog")
    figure = sheet.locator(".helicopter-figure")
    for name in reversed(ANNEX_V):
        sheet.get_by_role("button", name="Señal anterior").press("Enter")
        expect(sheet.get_by_role("heading")).to_have_text(name)
        first = figure.inner_html()
        marshaller.wait_until(lambda first=first: figure.inner_html() != first, f"{name} to move")
    sheet.get_by_role("button", name="Señal siguiente").press("Enter")
    marshaller.check_screen("signal")
    sheet.get_by_role("button", name="No aterrizar").click()
    expect(sheet.get_by_role("heading")).to_have_text("No aterrizar")
