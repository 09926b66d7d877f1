"""Remarks as a Word document: an A4 landscape table with the same numbers as the Excel list."""

import io
from collections.abc import Iterable, Iterator, Sequence
from datetime import UTC, datetime
from typing import Any

import docx
from docx.document import Document
from docx.enum.section import WD_ORIENT
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Mm, Pt

from validator.engine.findings import Report
from validator.reports.formats import View
from validator.reports.remarks.book import Book, Section
from validator.reports.remarks.cells import clean
from validator.reports.remarks.cover import TITLE
from validator.reports.remarks.missing import ANNEX, HEADINGS, annex
from validator.reports.remarks.table import COLUMNS
from validator.text import Lang, Text

_TEXT_WIDTH = 273  # mm, as are the columns; the finding takes what the others leave
_WIDTHS = {
    "number": 20,
    "text": 0,
    "place": 28,
    "section": 25,
    "basis": 31,
    "severity": 25,
    "answer": 28,
    "status": 25,
}
_SHORT_ROW = 600  # characters; such a row is kept on one page, whereas a long one would be cut off
_NO_REMARKS = Text("There are no remarks.", "Замечаний нет.")
_SIGNATURE = Text(
    "Reviewed by ____________________________     Date ______________",
    "Проверил ____________________________     Дата ______________",
)


def render(reports: Iterable[Report], view: View) -> Iterator[bytes]:
    document = _blank(view.lang)
    for position, section in enumerate(Book(list(reports), view.previous, view.lang).sections):
        _add_station(document, section, view.lang, starts_page=position > 0)
    stream = io.BytesIO()
    document.save(stream)
    yield stream.getvalue()


def _blank(lang: Lang) -> Document:
    document = docx.Document()
    page = document.sections[0]
    page.orientation, page.page_width, page.page_height = WD_ORIENT.LANDSCAPE, Mm(297), Mm(210)
    page.left_margin = page.right_margin = Mm(12)
    page.top_margin, page.bottom_margin, page.footer_distance = Mm(18), Mm(15), Mm(7)
    style: Any = document.styles["Normal"]
    style.font.name, style.font.size = "Times New Roman", Pt(10)
    style.paragraph_format.space_after, style.paragraph_format.line_spacing = Pt(2), 1
    style.element.rPr.append(_element("w:lang", val="ru-RU" if lang == "ru" else "en-GB"))
    footer = page.footer.paragraphs[0]
    footer.alignment = WD_ALIGN_PARAGRAPH.RIGHT
    footer._p.append(_element("w:fldSimple", instr="PAGE"))
    properties = document.core_properties
    properties.title, properties.author, properties.comments = TITLE.get(lang), "pumpcheck", ""
    properties.created = properties.modified = datetime.now(UTC)
    return document


def _add_station(document: Document, section: Section, lang: Lang, starts_page: bool) -> None:
    _add_heading(document, TITLE.get(lang), starts_page)
    details = _table(document, (40, _TEXT_WIDTH - 40))
    for entry in section.cover:
        _add_row(details, entry).cells[0].paragraphs[0].runs[0].bold = True
    document.add_paragraph()
    if rows := list(section.rows(lang)):
        _add_remarks(document, rows, lang)
    elif not section.now.report.errors:
        document.add_paragraph(_NO_REMARKS.get(lang))
    document.add_paragraph(_SIGNATURE.get(lang)).paragraph_format.space_before = Pt(18)
    if missing := annex(section.now, lang):
        _add_heading(document, ANNEX.get(lang), starts_page=True)
        table = _headed_table(document, (63, 130, 80), [heading.get(lang) for heading in HEADINGS])
        for texts in missing:
            _add_row(table, texts)


def _add_heading(document: Document, text: str, starts_page: bool) -> None:
    heading = document.add_paragraph()
    heading.paragraph_format.page_break_before, heading.paragraph_format.space_after = starts_page, Pt(6)
    title = heading.add_run(text)
    title.bold, title.font.size = True, Pt(14)


def _add_remarks(document: Document, rows: list[dict[str, str]], lang: Lang) -> None:
    widths = [width or _TEXT_WIDTH - sum(_WIDTHS.values()) for width in _WIDTHS.values()]
    table = _headed_table(document, widths, [COLUMNS[name].heading.get(lang) for name in _WIDTHS])
    for texts in rows:
        row = _add_row(table, [texts[name] for name in _WIDTHS], is_continued=bool(texts["recheck"]))
        if texts["recheck"]:  # under the finding, since the page has no room for another column
            for line in clean(f"{COLUMNS['recheck'].heading.get(lang)}. {texts['recheck']}").split("\n"):
                row.cells[1].add_paragraph().add_run(line).italic = True


def _headed_table(document: Document, widths: Sequence[int], headings: list[str]) -> Any:
    table = _table(document, widths)
    row = _add_row(table, headings)
    row._tr.get_or_add_trPr().append(_element("w:tblHeader"))
    for cell in row.cells:
        cell._tc.get_or_add_tcPr().append(_element("w:shd", val="clear", fill="E7ECF2"))
        cell.paragraphs[0].paragraph_format.keep_with_next = True
        cell.paragraphs[0].runs[0].bold, cell.paragraphs[0].runs[0].font.size = True, Pt(9)
    return table


def _table(document: Document, widths: Sequence[int]) -> Any:
    table = document.add_table(0, len(widths), "Table Grid")
    table.autofit = False
    for column, width in zip(table.columns, widths, strict=True):
        column.width = Mm(width)
    margins = _element("w:tblCellMar")
    margins.extend(_element(f"w:{side}", w="60", type="dxa") for side in ("left", "right"))
    table._tbl.tblPr.insert_element_before(margins, "w:tblLook")
    return table


def _add_row(table: Any, texts: Sequence[str], is_continued: bool = False) -> Any:
    row = table.add_row()
    if not is_continued and sum(map(len, texts)) < _SHORT_ROW:
        row._tr.get_or_add_trPr().append(_element("w:cantSplit"))
    for cell, text in zip(row.cells, texts, strict=True):
        for position, line in enumerate(clean(text).split("\n")):
            (cell.add_paragraph() if position else cell.paragraphs[0]).add_run(line)
    return row


def _element(tag: str, **attributes: str) -> Any:
    return OxmlElement(tag, {qn(f"w:{name}"): value for name, value in attributes.items()})
