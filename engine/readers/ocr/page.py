"""One page read in full: its phrases, and a second look at any of them."""

import base64
import re

import cv2
import numpy as np

from engine.grid import Box
from engine.readers.ocr import networks
from engine.readers.ocr.cleaning import INK, even_light, straighten, without_ruling
from engine.readers.ocr.networks import Line
from engine.readers.phrases import Phrase, text_lines
from engine.statements.labels import best_similarity, split_designation

READING_SIDE = 2300
DETECTION_SIDE = 1344
WORD_SQUEEZE = 0.8  # reading costs by width, and most labels survive this
WORDS_HEIGHT, FIGURES_HEIGHT = 24, 32  # in pixels; an unsure figure is read again at full height
SURE_WORDS, SURE_FIGURES = 0.8, 0.97
HEADING_SHARE = 0.22  # of the page, where the name, the date and the unit must be read to the letter
_SPECKS = "|_:;'’`[].,· "
_FORMULA = re.compile(r"\((sou[cč]et )?[A-Z]\.")
_NEARLY_DIGITS = re.compile(r"[-–—−(]? ?[\dOolIi]{1,3}([ .,:·'’]*[\dOolIi]{3})*\)?|-?\d+")


class Page:
    def __init__(self, image: np.ndarray, quarter_turns: int, is_photo: bool) -> None:
        self.original = straighten(
            even_light(np.ascontiguousarray(np.rot90(image, quarter_turns))), is_photo, READING_SIDE
        )
        boxes = networks.detect(self.original, round(DETECTION_SIDE * max(self.original.shape) / READING_SIDE))
        heights = boxes[:, 3] - boxes[:, 1]
        self.text_height = float(np.clip(np.median(heights) * 0.72, 8, 60)) if len(boxes) else 16.0
        self.image, self._upright_lines = without_ruling(self.original, self.text_height)
        self._ink = (self.image < INK).astype(np.uint8)
        self._is_photo = is_photo
        self._looks: dict[Box, dict[int, float]] = {}
        self._boxes = [piece for box in boxes.astype(int).tolist() for piece in self._pieces(*box)]

    def _pieces(self, left: int, top: int, right: int, bottom: int) -> list[Box]:
        """The box cut at table lines and wide gaps, and drawn tight around its ink. The detector often leaves a minus
        sign outside, so the search starts a little further left."""
        size = min(bottom - top, 2 * self.text_height) * 0.72
        start, end = max(int(left - size), 0), min(int(right + size / 3), self._ink.shape[1])
        inset = int((bottom - top) * 0.15)
        columns = np.flatnonzero(self._ink[top + inset : bottom - inset, start:end].sum(axis=0) > 0)
        if not len(columns):
            return [(left, top, right, bottom)] if right - left > 2 * size else []
        lines = np.cumsum(self._upright_lines[top:bottom, start:end].mean(axis=0) > 0.6)
        cuts = np.flatnonzero((np.diff(columns) > 1.15 * size) | (np.diff(lines[columns]) > 0)) + 1
        pieces = []
        for run in np.split(columns + start, cuts):
            inked = np.flatnonzero(self._ink[top:bottom, run[0] : run[-1] + 1].any(axis=1))
            if run[-1] > left and run[0] < right and inked[-1] - inked[0] > 0.45 * min(size, self.text_height):
                pieces.append((float(run[0]), float(top + inked[0]), float(run[-1] + 1), float(top + inked[-1] + 1)))
        return pieces

    def _overlooked(self) -> list[Box]:
        """Marks the size of a digit that the detector passed over, as it does a lone 1 or 7."""
        ink = self._ink.copy()
        for left, top, right, bottom in np.array(self._boxes, int).reshape(-1, 4).tolist():
            ink[max(top - 3, 0) : bottom + 3, max(left - 3, 0) : right + 3] = 0
        joined = cv2.morphologyEx(ink, cv2.MORPH_CLOSE, np.ones((3, int(self.text_height * 0.7)), np.uint8))
        stats = cv2.connectedComponentsWithStats(joined)[2][1:].tolist()
        size, width = self.text_height, ink.shape[1]
        return [
            (x, y, x + w, y + h)
            for x, y, w, h, _ in stats
            if 0.55 * size < h < 1.5 * size and 2 < w < 9 * size and x > width / 3
        ][:80]

    def _crop(self, box: Box, margin: float = 0.22, image: np.ndarray | None = None) -> np.ndarray:
        """With white around it rather than its neighbours."""
        left, top, right, bottom = map(int, box)
        tight = (self.image if image is None else image)[max(top - 2, 0) : bottom + 2, max(left - 2, 0) : right + 2]
        pad = int(max(bottom - top, 0.8 * self.text_height) * margin)
        return cv2.copyMakeBorder(tight, pad, pad, pad + 2, pad + 2, cv2.BORDER_CONSTANT, value=255)

    def phrases(self) -> list[Phrase]:
        boxes = list(dict.fromkeys(self._boxes))
        found = len(boxes)
        boxes += self._overlooked()
        texts = self._read(boxes)
        phrases = []
        for n, (box, (text, confidence)) in enumerate(zip(boxes, texts, strict=True)):
            phrase = Phrase(
                _as_amount(text) if box[0] > 0.3 * self.image.shape[1] else text.lstrip(_SPECKS), *box, confidence
            )
            if text and (n < found or phrase.is_amount and confidence > 0.6):
                phrases.append(phrase)
        return _rejoined(phrases, self._upright_lines)

    def _is_long(self, box: Box) -> bool:
        left, top, right, bottom = box
        return right - left > (5 if right < self.image.shape[1] * 0.45 else 9) * (bottom - top)

    def _read(self, boxes: list[Box]) -> list[tuple[str, float]]:
        """Everything small and cheaply first, and then larger what that left in doubt."""
        steps = networks.frames([self._first_line(box) for box in boxes])
        texts = [networks.best_text(line) for line in steps]
        again = [n for n, box in enumerate(boxes) if not self._is_settled(box, *texts[n], steps[n])]
        for n, line in zip(again, networks.frames([self._second_line(boxes[n]) for n in again]), strict=True):
            texts[n] = networks.best_text(line)
        return texts

    def _first_line(self, box: Box) -> Line:
        if self._is_photo:  # too blurred to shrink
            return Line(self._crop(box), WORD_SQUEEZE if self._is_long(box) else 1.0)
        if self._is_long(box):
            return Line(self._crop(box, 0.08), WORD_SQUEEZE * 0.85, WORDS_HEIGHT)
        return Line(self._crop(box, 0.2), 0.8, FIGURES_HEIGHT)

    def _second_line(self, box: Box) -> Line:
        if not self._is_long(box):
            return Line(self._crop(box))
        return Line(self._crop(box), 1.15) if self._is_photo else Line(self._crop(box, 0.12), 0.9, FIGURES_HEIGHT)

    def _is_settled(self, box: Box, text: str, confidence: float, steps: np.ndarray) -> bool:
        if not self._is_long(box):
            if box[0] < 0.3 * self.image.shape[1] or re.search(r"[^\W\d]{3}", text):
                return self._is_photo or networks.letters_certainty(steps) > SURE_WORDS
            return self._is_photo or (networks.letters_certainty(steps) if text == "0" else confidence) > SURE_FIGURES
        if best_similarity(split_designation(text)[1]) >= 93 or _FORMULA.match(text):
            return True
        in_the_body = box[1] > HEADING_SHARE * self.image.shape[0] and not re.search(r"\d", text)
        return in_the_body and not self._is_photo and networks.letters_certainty(steps) > SURE_WORDS

    def second_look(self, box: Box) -> dict[int, float]:
        """Each number that the cell could be, with its mean probability over several ways of showing it."""
        if box not in self._looks:
            self._looks[box] = self._look_again(box)
        return self._looks[box]

    def _look_again(self, box: Box) -> dict[int, float]:
        left, top, right, bottom = box
        if not self._ink[int(top) : int(bottom), int(left) : int(right)].any():
            return {0: 1.0}
        wider = (left - 0.8 * self.text_height, top - 1, right + 2, bottom + 1)
        plain = self._crop(box)
        crops = [
            plain,
            self._crop(box, 0.1),
            self._crop(box, 0.35, self.original),
            cv2.GaussianBlur(plain, (0, 0), 0.9),
            self._crop(wider),
        ]
        numbers: dict[int, float] = {}
        for line in networks.frames(list(map(Line, crops, [1.35, 1.1, 1.2, 1.2, 1.2]))):
            for number, chance in networks.whole_numbers(line).items():
                numbers[number] = numbers.get(number, 0) + chance / len(crops)
        return numbers

    def picture(self, box: Box) -> str:
        """The cell in a frame, with its row and the rows around it, as a PNG in base64."""
        left, top, right, bottom = map(int, box)
        room = int(self.text_height * 4)
        first, start = max(top - room, 0), max(left - 22 * int(self.text_height), 0)
        view = cv2.cvtColor(
            self.original[first : bottom + room, start : right + 2 * room] & 0xF0 | 0x0F, cv2.COLOR_GRAY2BGR
        )
        cv2.rectangle(
            view, (left - start - 8, top - first - 6), (right - start + 8, bottom - first + 6), (0, 0, 220), 2
        )
        return base64.b64encode(cv2.imencode(".png", view)[1].tobytes()).decode()


def _as_amount(text: str) -> str:
    """Printed statements have whole amounts, so a speck between groups of digits is no decimal mark."""
    bare = text.strip(_SPECKS)
    if _NEARLY_DIGITS.fullmatch(bare) and (re.search(r"\d", bare) or bare in ("O", "o")):
        return re.sub(r"[^-\d()]", "", bare.translate(str.maketrans("OolIi–—−", "00111---")))
    if re.fullmatch(r"-?[\d ]+", bare):
        return bare.replace(" ", "")
    return bare + "?" if re.fullmatch(r"-?[\d ]*\d\.\d", bare) else text.lstrip(_SPECKS)


def _rejoined(phrases: list[Phrase], upright_lines: np.ndarray) -> list[Phrase]:
    """The detector sometimes parts a phrase at a space, and sometimes finds one twice."""
    joined: list[Phrase] = []
    for line in text_lines(_without_repeats(phrases)):
        joined.append(line[0])
        for phrase in line[1:]:
            last = joined[-1]
            ruled = upright_lines[int(phrase.middle), int(last.right) : int(phrase.left) + 1].any()
            near = not ruled and phrase.left - last.right < 0.75 * max(last.height, phrase.height)
            groups = last.is_amount and re.fullmatch(r"(\d{3})+", phrase.text)
            if near and (groups or last.is_words and (phrase.is_words or not phrase.is_amount)):
                joined[-1] = last.joined(phrase)
                joined[-1].text = last.text + phrase.text if groups else joined[-1].text
            else:
                joined.append(phrase)
    return joined


def _without_repeats(phrases: list[Phrase]) -> list[Phrase]:
    if not phrases:
        return []
    left, top, right, bottom = np.array([(p.left, p.top, p.right, p.bottom) for p in phrases]).T
    area = (right - left) * (bottom - top) + np.arange(len(phrases)) * 1e-6
    across = np.maximum(np.minimum(right[:, None], right) - np.maximum(left[:, None], left), 0)
    down = np.maximum(np.minimum(bottom[:, None], bottom) - np.maximum(top[:, None], top), 0)
    alike = (bottom - top) < 1.6 * (bottom - top)[:, None]
    inside = ((across * down > 0.8 * area[:, None]) & (area > area[:, None]) & alike).any(axis=1)
    return [phrase for phrase, repeated in zip(phrases, inside, strict=True) if not repeated]
