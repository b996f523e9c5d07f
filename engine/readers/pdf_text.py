"""The text layer of a PDF page: whether to trust it, and its words with their boxes."""

import math
import re
from collections import Counter
from collections.abc import Callable
from ctypes import c_double, c_ushort, c_void_p, cast, sizeof
from itertools import pairwise
from statistics import median, median_low

import pypdfium2 as pdfium
import pypdfium2.raw as raw

from engine.grid import Cell
from engine.readers.phrases import Phrase, TextLine, text_lines
from engine.statements.amounts import is_amount
from engine.statements.dates import YEAR
from engine.text import COMBINING, fold, tidy

STATEMENT_WORDS = re.compile(
    r"aktiva|pasiva|majetek|zasoby|pohledavky|zavazky|kapital|rezervy|trzby|naklady|vynosy|vysledek|penezni|rozliseni"
    r"|spotreba|\bdan z|fondy|assets|liabilities|receivables|payables|equity|revenue|expenses|profit|\bcash"
    r"|predvaha|zustatek|\bucet\b|obrat"
)
LONGEST_FIELD = 300
_TEXT_FIELDS = (raw.FPDF_FORMFIELD_TEXTFIELD, raw.FPDF_FORMFIELD_COMBOBOX)
_THOUSANDS = re.compile(r"\d{3}(?:[.,]\d+)?\)?$")
_COMMON_WORDS = re.compile(r"\b(a|v|na|se|z|za|ke|pro|the|of|and|to)\b")


def is_legible(text: str) -> bool:
    """A font without a character map yields text that is in no language."""
    folded = fold(text[:3000])
    words = len(STATEMENT_WORDS.findall(folded)) + len(_COMMON_WORDS.findall(folded))
    plain = sum(char.isascii() and char.isprintable() for char in folded)
    return words >= max(1, len(folded) / 400) and plain > 0.9 * len(folded)


def looks_tabular(text: str) -> bool:
    return sum(map(str.isdigit, text)) > 0.04 * len(text) and bool(STATEMENT_WORDS.search(fold(text[:6000])))


def picture_share(page: pdfium.PdfPage) -> tuple[float, bool]:
    """How much of the page pictures cover, and whether its text is only a scanner's guess hidden behind them."""
    width, height = page.get_size()
    covered, hidden, shown = 0.0, 0, 0
    for item in page.get_objects(filter=(raw.FPDF_PAGEOBJ_IMAGE, raw.FPDF_PAGEOBJ_TEXT), max_depth=3):
        if item.type == raw.FPDF_PAGEOBJ_IMAGE:
            left, bottom, right, top = item.get_bounds()
            share = (right - left) * (top - bottom) / max(width * height, 1)
            covered += share
            if share > 0.8:
                hidden, shown = hidden + shown, 0
        elif raw.FPDFTextObj_GetTextRenderMode(item.raw) == raw.FPDF_TEXTRENDERMODE_INVISIBLE:
            hidden += 1
        else:
            shown += 1
    return covered, covered > 0.2 and hidden > shown


def false_space(text: str) -> str:
    """The character that a faulty font gives for its space, if any: it stands between words and between thousands."""
    between = Counter(re.findall(r"(?<=[a-z\d])([^\s\d.,'a-záčďéěíňóřšťúůýž-])(?=[a-z]|\d{3})", text, re.IGNORECASE))
    char, count = between.most_common(1)[0] if between else ("", 0)
    return char if count >= max(8, text.count(" ") / 3) else ""


def field_phrases(document: pdfium.PdfDocument, page: pdfium.PdfPage) -> list[Phrase]:
    """What was filled into a form or typed over it, which is no part of the page's text."""
    phrases = []
    rect, buffer = raw.FS_RECTF(), (c_ushort * LONGEST_FIELD)()
    for n in range(raw.FPDFPage_GetAnnotCount(page.raw)):
        note, length = raw.FPDFPage_GetAnnot(page.raw, n), 0
        kind = raw.FPDFAnnot_GetSubtype(note)
        if kind == raw.FPDF_ANNOT_FREETEXT:
            length = raw.FPDFAnnot_GetStringValue(note, b"Contents", buffer, sizeof(buffer))
        elif kind == raw.FPDF_ANNOT_WIDGET and document.formenv:
            is_text = raw.FPDFAnnot_GetFormFieldType(document.formenv.raw, note) in _TEXT_FIELDS
            length = is_text and raw.FPDFAnnot_GetFormFieldValue(document.formenv.raw, note, buffer, sizeof(buffer))
        is_shown = not raw.FPDFAnnot_GetFlags(note) & (raw.FPDF_ANNOT_FLAG_HIDDEN | raw.FPDF_ANNOT_FLAG_NOVIEW)
        if 2 < length <= sizeof(buffer) and is_shown and raw.FPDFAnnot_GetRect(note, rect):
            text = tidy(bytes(buffer)[: length - 2].decode("utf-16-le", "replace"))
            middle, size = -(rect.top + rect.bottom) / 2, min(abs(rect.top - rect.bottom), 9)
            width = min(rect.right - rect.left - 2, len(text) * size / 2)
            left = rect.right - 1 - width if is_amount(Cell(text)) else rect.left + 1
            phrases += [Phrase(text, left, middle - size / 2, left + width, middle + size / 2)] if text else []
        raw.FPDFPage_CloseAnnot(note)
    return phrases


def page_phrases(text_page: pdfium.PdfTextPage, space: str = "") -> list[Phrase]:
    words, after_a_space = _words(text_page, space)
    lines = text_lines(words)
    parts_columns = _column_test(lines, after_a_space)
    digits = [_pitch(word) for word in words if word.text.isdigit()]
    usual = median(digits or [word.height / 2 for word in words] or [1])
    letters = [_pitch(word) / word.height for word in words if word.text.isalpha()]
    typical = median(letters or [1])
    fixed_pitch = sum(abs(pitch / typical - 1) < 0.01 for pitch in letters) > max(0.7 * len(letters), 3)
    phrases: list[Phrase] = []
    for line in lines:
        phrases.append(line[0])
        for word in line[1:]:
            last = phrases[-1]
            digit = _pitch(word) if word.text.isdigit() or fixed_pitch else max(usual, _pitch(word) * 0.8)
            if not parts_columns(last, word) and _same_phrase(
                last, word, (word.left - last.right) / max(digit, 1e-6), fixed_pitch
            ):
                phrases[-1] = last.joined(word)
            else:
                phrases.append(word)
    return phrases


def _column_test(lines: list[TextLine], after_a_space: set[int]) -> Callable[[Phrase, Phrase], bool]:
    """Tight columns stand hardly further apart than thousands do. But the thousands of a page are all parted alike."""
    groups = [(a, b) for line in lines for a, b in pairwise(line) if a.is_amount and _THOUSANDS.match(b.text)]
    groups = [(a, b) for a, b in groups if b.left - a.right < a.height * 0.7]
    spaced = [(a, b) for a, b in groups if id(b) in after_a_space]
    usual = median_low([(b.left - a.right) / b.height for a, b in spaced or groups] or [0])
    is_typed = len(spaced) >= max(2, len(groups) / 2)

    def parts_columns(last: Phrase, word: Phrase) -> bool:
        if (
            len(groups) < 5
            and not is_typed
            or not (last.is_amount and word.is_amount)
            or id(word) in after_a_space
            and is_typed
        ):
            return False
        return is_typed or (word.left - last.right) / word.height > usual * 1.25 + 0.02

    return parts_columns


def _pitch(word: Phrase) -> float:
    return (word.right - word.left) / len(word.text)


def _same_phrase(last: Phrase, word: Phrase, gap: float, fixed_pitch: bool) -> bool:
    """The gap is in widths of a digit; a space is half of one, or a whole one on a typewriter."""
    if gap > (1.4 if fixed_pitch else 1.0):
        return False
    if last.is_amount and word.is_amount:
        return gap < (1.4 if fixed_pitch else 0.8) and last.joined(word).is_amount
    if last.is_amount and word.is_words and len(last.text) >= 3 and not re.match(YEAR, last.text):
        return False  # an account number or a row number before its label
    return not (word.is_amount and last.is_words and gap > (1.4 if fixed_pitch else 0.8))


def _words(text_page: pdfium.PdfTextPage, space: str) -> tuple[list[Phrase], set[int]]:
    """The words, and the ids of those that follow a space that is in the file.
    Heights come from the baseline and the type size, since some fonts declare boxes several lines tall."""
    handle, count = text_page.raw, text_page.count_chars()
    quarters = Counter(round(raw.FPDFText_GetCharAngle(handle, n) / (math.pi / 2)) % 4 for n in range(0, count, 23))
    turn = quarters.most_common(1)[0][0] if count else 0
    rect, matrix, x, y = raw.FS_RECTF(), raw.FS_MATRIX(), c_double(), c_double()
    words: list[Phrase] = []
    word: Phrase | None = None
    seen, size, after_a_space, is_spaced = set(), 1.0, set[int](), False
    accent, letter = ("", 0.0), (0.0, 0.0)  # an accent drawn apart from its letter; where the last letter stood
    for n in range(count):
        char = chr(min(raw.FPDFText_GetUnicode(handle, n), 0x10FFFF))
        if char.isspace():
            is_generated = raw.FPDFText_IsGenerated(handle, n) == 1
            goes_on = is_generated and char == " " and not _ends_a_number(word, after_a_space)
            word, is_spaced = word if goes_on else None, not is_generated
            continue
        raw.FPDFText_GetLooseCharBox(handle, n, rect)
        raw.FPDFText_GetCharOrigin(handle, n, x, y)
        left, baseline, right = (
            (x.value, -y.value, rect.right),
            (-y.value, -x.value, -rect.bottom),
            (-x.value, y.value, -rect.left),
            (y.value, x.value, rect.top),
        )[turn]
        if char in COMBINING:
            accent = (COMBINING[char], (left + right) / 2)
            if word and letter[0] < accent[1] < letter[1]:
                word.text, accent = word.text + accent[0], ("", 0.0)
            continue
        if (spot := (char, round(left), round(baseline))) in seen:  # bold faked by printing twice
            continue
        seen.add(spot)
        char = "-" if char in "\x02\xad\ufffe" else " " if char == space else char
        if accent[0] and left < accent[1] < right:
            char = char.replace("ı", "i") + accent[0]
        accent, letter = ("", 0.0), (left, right)
        if char in "-(0123456789" and _ends_a_number(word, after_a_space) and _starts_object(handle, n):
            word = None  # two columns that touch
        if word and abs(word.bottom - 0.2 * size - baseline) < 0.3 * size and -0.5 < (left - word.right) / size < 0.14:
            word.text += char
            word.right = max(word.right, right)
        else:
            raw.FPDFText_GetMatrix(handle, n, matrix)
            size = abs(raw.FPDFText_GetFontSize(handle, n)) * math.hypot(matrix.c, matrix.d) or 1.0
            word = Phrase(char, left, baseline - 0.8 * size, right, baseline + 0.2 * size)
            words.append(word)
            after_a_space |= {id(word)} if is_spaced else set()
        is_spaced = False
    for word in words:
        word.text = tidy(word.text)
    return [word for word in words if word.text and word.text != "|"], after_a_space


def _ends_a_number(word: Phrase | None, after_a_space: set[int]) -> bool:
    """A full group of three digits takes no more."""
    if word is None or not word.text[-1].isdigit():
        return bool(word and re.search(r"\d\)$", word.text))
    return bool(
        re.search(r"^\W?\d+[.,]\d{3}$", word.text) or id(word) in after_a_space and re.fullmatch(r"\d{3}", word.text)
    )


def _starts_object(handle: object, n: int) -> bool:
    this, before = (cast(raw.FPDFText_GetTextObject(handle, at), c_void_p).value for at in (n, n - 1))
    return this != before
