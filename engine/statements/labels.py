"""How well a printed label and designation fit each row of the forms."""

import re
from functools import cache, lru_cache
from typing import Any

import numpy as np
from rapidfuzz import fuzz, process

from engine.resources import DATA, load_yaml
from engine.statements.forms import row_labels
from engine.text import fold

LIKELY = 80  # the similarity, of 100, from which a label alone identifies a row
_ROMAN = r"(?:X?I{1,3}|X?I?V|VI{1,3}|I?X)"
_MARK = rf"(?:{_ROMAN}|[A-TZ]|\d{{1,2}})"
_DESIGNATION = re.compile(rf"{_MARK}(?:[. ]+{_MARK})*(?:[. ]*\*{{1,4}})?[. ]*|\*{{1,4}}\.?|\+|B[. ]*\+ ?C\.?")
_LEADING = re.compile(
    rf"(B\.? ?\+ ?C\.?|(?:{_MARK}\. ?)+(?:\d{{1,2}}(?= )|\*{{1,3}})?|\*{{1,4}}|\+) *(?=[^\W\d]{{2}}|- ?\w)", re.I
)
_FORMULA = re.compile(r"\b(soucet|rozdil vynosu|sum of)\b.*|\br\. ?\d.*|=.*|\[.*|\((?:[^a-z()]|\b[a-z]{1,3}\b)*\)")
_NUMERAL = re.compile(r"[a-z]|[ivx]+|az")


@cache
def label_data() -> dict[str, Any]:
    return load_yaml(DATA / "labels.yaml")


def designation_of(text: str) -> str | None:
    """The standard spelling (B.II.1) of a cell that holds only a designation."""
    text = re.sub("[✹∗✱]", "*", text.upper()).replace(",", ".")
    text = re.sub(r"^([A-C])(?=\d\.|\*)", r"\1.", text)
    if len(text) > 20 or not _DESIGNATION.fullmatch(text):
        return None
    return "B+C" if "+" in text and "B" in text else ".".join(re.findall(r"[A-Z]+|\d+|\*+|\+", text))


def resembles_designation(text: str) -> bool:
    """Also as OCR garbles them: "AIl2.5" for A.II.2.5."""
    return bool(designation_of(text) or re.fullmatch(r"[A-FI1l][IlLJiHV1|!.,: ]{1,5}[\d.,: ]*", text))


def split_designation(text: str) -> tuple[str, str]:
    """A designation typed in front of its label, and the label."""
    found = _LEADING.match(text)
    designation = found and designation_of(found[1].strip())
    return (designation, text[found.end() :]) if found and designation else ("", text)


def words_of(label: str, keep_brackets: bool = True) -> list[str]:
    """The words that identify a row: no formulas or fillers, abbreviations spelt out."""
    data = label_data()
    text = _FORMULA.sub(" ", re.sub(r"(?<=[a-z])0(?=[a-z])", "o", fold(label[:300])))
    if not keep_brackets:
        text = re.sub(r"\([^)]*\)?", " ", text)
    text = re.sub(r"\bcelk(?!ov)\w{1,3}\b", " ", text) if "celky" not in text else text
    text = re.sub(r"hospodarsk\w+ vysled\w+", "vysledek hospodareni", text)
    text = re.sub(r"\bd[nh]m ?[a,+/] ?d[nh]m\b", "dnahm", text)
    words = " ".join(data["abbreviations"].get(word, word) for word in re.findall("[a-z]+", text)).split()
    return [word for word in words if word not in data["fillers"] and not _NUMERAL.fullmatch(word)]


class _Index:
    """All known labels, in the spellings that they are compared in."""

    def __init__(self) -> None:
        self.opposites = [[re.compile(side) for side in group] for group in label_data()["opposites"]]
        self.keys: list[str] = []
        known: list[list[str]] = []
        for key, labels in row_labels().items():
            for words in dict.fromkeys(tuple(words_of(label, keep_brackets=False)) for label in labels):
                self.keys.append(key)
                known.append(list(words))
        self.whole = ["".join(words) for words in known]
        self.stems = [_stems(words) for words in known]
        self.sides = np.array([self.sides_of(words) for words in known])

    def sides_of(self, words: list[str]) -> list[int]:
        text = " ".join(words)
        return [sum(1 << n for n, side in enumerate(group) if side.search(text)) for group in self.opposites]

    def compare(self, words: list[str]) -> tuple[np.ndarray, np.ndarray]:
        whole, stems = "".join(words), _stems(words)
        spelt = process.cdist([whole], self.whole, scorer=fuzz.ratio)[0]
        shortened = process.cdist([stems], self.stems, scorer=fuzz.ratio)[0] - (3 if len(words) > 1 else 30)
        close = np.maximum(spelt, shortened)
        if len(whole) < 6:
            close[close < 100] = 0
        if len(whole) > 24:  # a long label may run on past the known one, or be cut off
            for n, known in enumerate(self.whole):
                if len(known) >= 20 and (whole.startswith(known) or known.startswith(whole)):
                    close[n] = max(close[n], 82 + 10 * min(len(known), len(whole)) / max(len(known), len(whole)))
        shared = process.cdist([stems], self.stems, scorer=fuzz.token_set_ratio)[0]
        own = np.array(self.sides_of(words))
        clash = ((own > 0) & (self.sides > 0) & (own & self.sides == 0)).any(axis=1)
        return np.where(clash, close * 0.6, close), np.where(clash, 0, np.maximum(close, shared * 0.85))


def _stems(words: list[str]) -> str:
    return " ".join(word[:4] for word in words)


_index = cache(_Index)


@lru_cache(maxsize=4096)
def similar_rows(label: str) -> dict[str, tuple[float, float]]:
    """By row key: the label's similarity, and a looser one that counts only beside a matching designation."""
    index, found = _index(), dict[str, tuple[float, float]]()
    for words in dict.fromkeys((tuple(words_of(label)), tuple(words_of(label, keep_brackets=False)))):
        if not words:
            continue
        close, loose = index.compare(list(words))
        for n in np.flatnonzero(loose >= 60):
            before = found.get(index.keys[n], (0.0, 0.0))
            found[index.keys[n]] = (max(before[0], float(close[n])), max(before[1], float(loose[n])))
    return found


@lru_cache(maxsize=4096)
def best_similarity(label: str) -> float:
    return max((close for close, _ in similar_rows(label).values()), default=0.0)


@cache
def _foreign_marks() -> dict[str, re.Pattern[str]]:
    return {kind: re.compile("|".join(marks)) for kind, marks in label_data()["foreign_forms"].items()}


def foreign_form(*texts: str) -> str | None:
    """The kind of statement, other than a Czech business's, that these titles and labels give away."""
    folded = [fold(split_designation(text[:200])[1]) for text in texts if text]
    return next((kind for kind, marks in _foreign_marks().items() if any(map(marks.search, folded))), None)
