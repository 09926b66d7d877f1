"""The page in real Chromium, as a reviewer uses it."""

import re
from pathlib import Path

import docx
import pytest
from playwright.sync_api import expect

from tests.stations import EXAMPLES, example_path
from tests.web.serving import serving
from tests.workbooks import book_of, opened, saved
from validator.station.limits import FILE_BYTES
from validator.station.reading import read_document
from validator.station.writing import convert

pytestmark = pytest.mark.slow
expect.set_options(timeout=60_000)

# The slope is on line 9, and ТКП 8.2.4 wants 5 ‰ of it.
STATION = """\
format: 1
name: Насосная станция
codes: [tkp200]
kind: second_lift
lines:
  - id: ВЛ1
    role: suction_main
    dn: 300
    slope: 3‰
"""
DROP = """([name, bytes]) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
    for (const type of ["dragenter", "dragover", "drop"]) {
        const target = document.elementFromPoint(innerWidth / 2, innerHeight / 2);
        target.dispatchEvent(new DragEvent(type, { dataTransfer, bubbles: true, cancelable: true }));
    }
}"""
CARET_LINE = "area => area.value.slice(0, area.selectionStart).split('\\n').length"


@pytest.fixture
def page(browser, server):
    """The page in Russian. Any fault of its script, or request to another address, fails the test."""
    context = browser.new_context(locale="ru-RU")
    context.set_default_timeout(60_000)
    tab, faults = context.new_page(), []
    own = (server.url, f"blob:{server.url}", "data:")
    tab.on("pageerror", lambda error: faults.append(error))
    tab.on("console", lambda note: "Content Security Policy" in note.text and faults.append(note.text))
    tab.on("request", lambda request: request.url.startswith(own) or faults.append(request.url))
    tab.goto(server.url)
    expect(tab.locator("#example-cards button")).to_have_count(len(EXAMPLES))
    yield tab
    context.close()
    assert faults == []


def drop(page, name, content):
    page.evaluate(DROP, [name, list(content)])


def report(page):
    return page.frame_locator("iframe").locator("body")


def download(page, button):
    with page.expect_download() as pending:
        page.get_by_role("button", name=button, exact=True).click()
    return pending.value.suggested_filename, Path(pending.value.path())


def excel_remarks(page):
    return str([list(sheet.values) for sheet in opened(download(page, "Excel")[1].read_bytes())])


def edit(page, old, new):
    area = page.locator("textarea")
    area.fill(area.input_value().replace(old, new))
    expect(page.get_by_role("button", name="Word")).to_be_disabled()  # the report is of the earlier text
    page.get_by_role("button", name="Проверить снова").click()


def test_from_a_dropped_file_to_the_remarks_and_round_again(page):
    drop(page, "нс-2.station.yaml", STATION.replace("\n", "\r\n").encode("cp1251"))
    expect(page.get_by_role("status")).to_have_text("не соответствует нормам")
    expect(report(page).get_by_role("heading", name="Насосная станция").first).to_be_in_viewport()
    expect(page.locator("#codes input:checked")).to_have_value("tkp200")

    name, path = download(page, "Word")
    assert name == "нс-2-замечания.docx"
    assert re.search(r"3\s‰", docx.Document(str(path)).element.xml)
    assert re.search(r"3(\s|\\xa0)‰", excel_remarks(page))

    page.get_by_role("button", name="Править описание").click()
    page.locator("#marks").get_by_role("button", name="8.2.4").click()
    assert page.locator("textarea").evaluate(CARET_LINE) == 9
    edit(page, "3‰", "6‰")
    expect(page.get_by_role("status")).to_have_text("недостаточно данных")
    assert not re.search(r"3(\s|\\xa0)‰", excel_remarks(page))
    assert download(page, "Сохранить")[1].read_text(encoding="utf-8") == STATION.replace("3‰", "6‰")


def test_an_error_leads_to_its_line(page):
    text = STATION.replace("lines:", "\n" * 200 + "lines:").replace("3‰", "3")
    drop(page, "a.yaml", text.encode())
    page.locator("#errors").get_by_role("button", name="строка 209").click()
    area = page.locator("textarea")
    expect(area).to_be_focused()
    assert area.evaluate(CARET_LINE) == 209
    assert area.evaluate("area => area.scrollHeight - area.scrollTop - area.clientHeight") < 40
    expect(page.get_by_role("button", name="Excel")).to_be_disabled()


def test_an_excel_form_is_mended_as_yaml(page):
    book = opened(convert(read_document(STATION.encode(), "a.yaml"), "a.xlsx", "ru"))
    cell = read_document(saved(book), "a.xlsx").locate("/lines/0/dn")
    book[cell.sheet][cell.cell] = -300
    drop(page, "a.station.xlsx", saved(book))
    page.locator("#errors").get_by_role("button", name=f"{cell.sheet}!{cell.cell}").click()
    area = page.locator("textarea")
    assert area.input_value().splitlines()[area.evaluate(CARET_LINE) - 1].strip() == "dn: -300"
    edit(page, "-300", "300")
    expect(page.get_by_role("status")).to_have_text("не соответствует нормам")
    assert download(page, "Сохранить")[0] == "a.station.yaml"


def test_a_workbook_that_cannot_be_read_is_explained_without_an_editor(page):
    drop(page, "a.xlsx", saved(book_of(Lines=[["id", "colour"], ["L1", "red"]])))
    expect(page.locator("#errors")).to_contain_text("Lines!B1")
    expect(page.get_by_role("button", name="Править описание")).to_be_disabled()


def test_an_example_with_other_codes_and_in_english(page):
    page.get_by_role("button", name=example_path("tkp-two-mains").name).click()
    expect(report(page)).to_contain_text("ТКП 45-4.01-200")
    page.locator("#codes input[value=tkp200]").uncheck()
    expect(page.locator("#advice")).to_contain_text("Отметьте")  # and not the description's own codes again
    page.locator("#codes input[value=sp31]").check()
    expect(report(page)).to_contain_text("СП 31.13330")
    page.get_by_role("button", name="English").click()
    expect(page.frame_locator("iframe").locator("html")).to_have_attribute("lang", "en")
    expect(page.locator("#codes input:checked")).to_have_value("sp31")
    name, path = download(page, "Save the report")
    assert name == "tkp-two-mains-report.html"
    assert "sp31/" in path.read_text(encoding="utf-8")


def test_the_report_is_sandboxed_and_its_links_stay_in_it(page):
    page.locator("#examples").select_option(example_path("two-plus-two").name)
    link = report(page).get_by_role("link", name="Что не проверено").first
    target = report(page).locator(link.get_attribute("href"))
    expect(target).not_to_be_in_viewport()
    link.click()
    expect(target).to_be_in_viewport()
    assert report(page).evaluate("() => origin") == "null"


def test_markup_in_a_description_stays_text(page):
    markup = "<i>x</i>"
    drop(page, f"{markup}.yaml", f"format: 1\nkind: {markup}\n".encode())
    expect(page.locator("#errors")).to_contain_text(markup)
    expect(page.locator("#file-name")).to_have_text(f"{markup}.yaml")
    assert page.locator("i").count() == 0


def test_an_oversized_file_is_explained(page):
    file = {"name": "a.json", "mimeType": "application/json", "buffer": b" " * (FILE_BYTES + 1)}
    with page.expect_file_chooser() as chooser:
        page.get_by_role("button", name="Выбрать файл").click()
    chooser.value.set_files(file)
    expect(page.locator("#advice")).to_contain_text("5 МБ")


def test_unsaved_edits_are_not_lost_without_asking(page):
    drop(page, "a.yaml", b"format: 1\n")
    page.locator("textarea").fill("format: 1  # mine")
    questions = []
    page.on("dialog", lambda dialog: (questions.append(dialog.message), dialog.dismiss()))
    with page.expect_event("dialog"):
        drop(page, "b.yaml", STATION.encode())
    expect(page.locator("textarea")).to_have_value("format: 1  # mine")
    assert "не сохранены" in questions[0]


def test_a_stopped_server_is_explained(browser):
    tab = browser.new_page(locale="en-GB")
    with serving() as server:
        tab.goto(server.url)
        expect(tab.locator("#example-cards button")).to_have_count(len(EXAMPLES))
    drop(tab, "a.yaml", STATION.encode())
    expect(tab.locator("#advice")).to_contain_text("The server does not answer")
    tab.close()
