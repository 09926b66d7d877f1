"""The HTML report in Chromium: its filters, its repair cases, its real letter widths and its printed page."""

from contextlib import closing

import pytest

import validator
from tests.pages import drawn_station, html_of
from tests.stations import by_id, example

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("browser")]

CLASHES = """() => [...document.querySelectorAll(".canvas svg")].flatMap((svg) => {
  const frame = svg.getBoundingClientRect();
  const texts = [...svg.querySelectorAll("text")];
  const boxes = texts.map((text) => text.getBoundingClientRect());
  const meet = (a, b) => a.left < b.right && b.left < a.right && a.top + 2 < b.bottom && b.top + 2 < a.bottom;
  const isCut = (a) =>
    a.left < frame.left || a.right > frame.right || a.top < frame.top || a.bottom > frame.bottom;
  return texts
    .filter((_, n) => isCut(boxes[n]) || boxes.slice(0, n).some((other) => meet(boxes[n], other)))
    .map((text) => text.textContent);
})"""
OVERFLOWS = """() => [...document.querySelectorAll("html, td, th, h4, .card, .counts li, .canvas")]
  .filter((each) => each.scrollWidth > each.clientWidth + 1).map((each) => each.textContent.slice(0, 80))"""


@pytest.fixture
def page(browser):
    with closing(browser.new_page()) as page:
        complaints = []
        page.on("pageerror", complaints.append)
        page.on("console", complaints.append)
        page.on("request", complaints.append)
        yield page
    assert not complaints


@pytest.fixture(scope="module")
def report():
    described = example("two-plus-two")
    by_id(described, "SM1")["slope"] = "3‰"
    by_id(described, "DH2")["fittings"].pop()
    return validator.check(described)


def rules_in_sight(root):
    return set(
        root.locator(".card:visible").evaluate_all("(cards) => cards.map((card) => card.dataset.rule)")
    )


def test_filters_by_status_code_and_text(page, report):
    def rules(*statuses, code=""):
        return {f.rule for f in report.findings if f.status in statuses and f.code.startswith(code)}

    page.set_content(html_of(report))
    assert rules_in_sight(page) == rules("fail", "warning", "manual")
    page.uncheck("[name=status][value=manual]")
    page.check("[name=status][value=pass]")
    assert rules_in_sight(page) == rules("fail", "warning", "pass")
    assert page.inner_text("[data-shown]") == str(sum(report.counts[s] for s in ("fail", "warning", "pass")))
    assert not page.is_visible("[data-hides-failures]")
    page.select_option("[name=code]", "sp31")
    assert rules_in_sight(page) == rules("fail", "warning", "pass", code="sp31")
    assert page.is_visible("[data-hides-failures]")
    page.select_option("[name=code]", "")
    page.fill("[name=text]", "sm1 8.2.4/SLOPE")
    assert rules_in_sight(page) == {"tkp200/8.2.4/slope"}
    assert page.inner_text("[data-shown]") == "1"


def test_each_station_has_its_own_filters(page, report):
    page.set_content(html_of(report, report))
    page.fill("#s1 [name=text]", "no such words")
    assert not rules_in_sight(page.locator("#s1"))
    assert rules_in_sight(page.locator("#s2"))


def test_the_working_unfolds_and_a_failure_prints_with_it(page, report):
    page.set_content(html_of(report))
    card = page.locator(".card.fail[data-rule='tkp200/8.1.5/repair']")
    formula = card.locator(".formula").first
    assert not formula.is_visible()
    page.emulate_media(media="print")
    assert formula.is_visible()
    page.emulate_media(media="screen")
    card.locator("[data-unfold]").first.click()
    assert formula.is_visible()


def test_a_repair_is_shown_from_a_finding_in_a_sandboxed_frame(page, report):
    page.set_content("<iframe sandbox='allow-scripts' width=1100 height=700></iframe>")
    page.locator("iframe").evaluate("(frame, html) => { frame.srcdoc = html; }", html_of(report))
    frame = page.frame_locator("iframe")

    def parts(state):
        return set(frame.locator(f".canvas .{state}").evaluate_all("(all) => all.map((x) => x.dataset.part)"))

    frame.locator("nav a").last.click()
    frame.locator("button[data-repair='DH2-V1']").first.click()
    assert parts("closed") == {f"item {name}-V" for name in ("D1", "D2", "D3", "D4", "DM1", "DM2")}
    assert "No pump is left running" in frame.locator(".story").inner_text()
    frame.locator(".sign[data-repair='P1']").click()
    assert parts("closed") == {"item S1-V", "item D1-V"}
    assert parts("running") == {"item P2", "item P3"}
    frame.locator("[name=repair]").select_option("")
    assert not parts("dry")


@pytest.mark.parametrize("pumps", [2, 4, 8])
@pytest.mark.parametrize(("lang", "long_ids"), [("en", False), ("ru", True)])
def test_no_label_overlaps_and_no_text_is_cut_on_an_a4_page(page, pumps, lang, long_ids):
    report = validator.check(drawn_station(pumps, lang, long_ids), lang=lang)
    page.set_content(html_of(report, lang=lang))
    assert page.locator(".canvas").count() == 3
    assert page.evaluate(CLASHES) == []
    page.emulate_media(media="print")
    page.set_viewport_size({"width": 680, "height": 1000})  # 180 mm between the margins
    assert page.evaluate(OVERFLOWS) == []
