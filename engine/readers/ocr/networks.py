"""Finding text and reading lines. The networks are run directly, since most of a page needs no reading."""

from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from itertools import chain
from typing import Any, NamedTuple

import cv2
import numpy as np

from engine.machine import threads_per_scan
from engine.problems import Refusal
from engine.readers.ocr.models import detector, recogniser
from engine.text import fold

FULL_HEIGHT = 48  # what the recogniser was trained on
WIDEST_LINE = 1600
BATCH_WIDTH = 1000
_AMOUNT_CHARACTERS = "0123456789-"
_LOOK_ALIKES = {"0": "Oo", "1": "lI", "-": "–—−"}

cv2.setNumThreads(threads_per_scan())  # or each scan would start a thread on every core


class Line(NamedTuple):
    """A picture of a line, and the size to read it at. The cost goes with height times width."""

    crop: np.ndarray
    stretch: float = 1.0  # of the width that it would have at full height
    height: int = FULL_HEIGHT


def _run(session: Any, grey: np.ndarray) -> np.ndarray:
    pixels = np.repeat((grey[:, None] * np.float32(2 / 255) - 1), 3, axis=1)
    return session.run(None, {session.get_inputs()[0].name: pixels})[0]


def detect(image: np.ndarray, longer_side: int) -> np.ndarray:
    """Boxes of text as rows of left, top, right, bottom."""
    scale = longer_side / max(image.shape)
    height, width = (max(32, round(side * scale / 32) * 32) for side in image.shape)
    likely = _run(detector(), cv2.resize(image, (width, height), interpolation=cv2.INTER_AREA)[None])[0, 0]
    _, _, stats, _ = cv2.connectedComponentsWithStats((likely > 0.25).astype(np.uint8), connectivity=4)
    left, top, wide, high, area = stats[1:][stats[1:, 4] >= 4].T.astype(float)
    thickness = np.minimum(np.minimum(wide, high), area / np.maximum(wide, high) + 1)
    grow = 0.45 * thickness + 0.7  # the detector marks only the core of a line
    boxes = np.stack([left - grow, top - grow, left + wide + grow, top + high + grow], axis=1)
    return np.clip(boxes, 0, [width, height] * 2) * ([image.shape[1] / width, image.shape[0] / height] * 2)


@cache
def _threads() -> ThreadPoolExecutor:
    return ThreadPoolExecutor(threads_per_scan(), "ocr")


def _pixels(line: Line) -> np.ndarray:
    width = int(np.clip(line.crop.shape[1] * FULL_HEIGHT / line.crop.shape[0] * line.stretch, 12, WIDEST_LINE))
    pixels = np.full((line.height, max(-(-width // 16) * 16, line.height)), 255, np.uint8)
    method = cv2.INTER_AREA if line.crop.shape[0] > 1.2 * line.height else cv2.INTER_CUBIC
    pixels[:, :width] = cv2.resize(line.crop, (width, line.height), interpolation=method)
    return pixels


def frames(lines: list[Line]) -> list[np.ndarray]:
    """For each line, the probability of each character at each step along it."""
    session, _, classes = recogniser()
    pictures, by_size = list(map(_pixels, lines)), defaultdict(list)
    for n, picture in enumerate(pictures):
        by_size[picture.shape].append(n)
    batches = [
        numbers[start : start + count]
        for (_, width), numbers in sorted(by_size.items(), reverse=True)
        for count in [max(BATCH_WIDTH // width, 1)]
        for start in range(0, len(numbers), count)
    ]
    read = _threads().map(lambda batch: _run(session, np.stack([pictures[n] for n in batch]))[:, :, classes], batches)
    steps = dict(zip(chain(*batches), chain(*read), strict=True))
    return [steps[n] for n in range(len(lines))]


@cache
def _same_letter() -> np.ndarray:
    twins = {twin: char for char, alike in _LOOK_ALIKES.items() for twin in alike}
    letters = [fold(char) if char.isalpha() else char for char in recogniser().characters]
    folded = np.array([twins.get(letter, letter) for letter in letters], dtype=object)
    return (folded[:, None] == folded).astype(np.float32)


def letters_certainty(steps: np.ndarray) -> float:
    """The probability of the least certain letter or digit, whatever its accent and case, and taking O for 0."""
    characters, best = recogniser().characters, steps.argmax(axis=1)
    chances = (steps * _same_letter()[best]).sum(axis=1)
    starts = np.flatnonzero(np.diff(best, prepend=-1))
    runs = zip(best[starts].tolist(), np.maximum.reduceat(chances, starts).tolist(), strict=True)
    return min((chance for index, chance in runs if characters[index].isalnum()), default=0.0)


def best_text(steps: np.ndarray) -> tuple[str, float]:
    """The likeliest text, and the probability of its least certain character. Spaces do not count."""
    characters = recogniser().characters
    best, strength = steps.argmax(axis=1), steps.max(axis=1)
    text, chances, previous = "", [], 0
    for index, chance in zip(best.tolist(), strength.tolist(), strict=True):
        if index and index != previous:
            text += characters[index]
            chances.append(1.0 if characters[index] == " " else chance)
        elif index:
            chances[-1] = max(chances[-1], chance)
        previous = index
    almost_seen = steps[best == 0][:, _amount_classes()].max(initial=0)  # a digit or a minus that it nearly read
    return text.strip(), min(*chances, 1 - float(almost_seen) / 2) if chances else 0.0


@cache
def _amount_classes() -> list[int]:
    return [recogniser().characters.index(char) for char in _AMOUNT_CHARACTERS]


def whole_numbers(steps: np.ndarray, beam: int = 12) -> dict[int, float]:
    """The probability of each whole number that the line could be, with all else taken as spacing."""
    characters = recogniser().characters
    columns = [
        steps[:, [characters.index(c) for c in char + _LOOK_ALIKES.get(char, "") if c in characters]].sum(axis=1)
        for char in _AMOUNT_CHARACTERS
    ]
    paths: dict[tuple[str, str], float] = {("", ""): 1.0}  # the text so far, and the character still being seen
    for chances in np.stack(columns, axis=1).tolist():
        following: dict[tuple[str, str], float] = defaultdict(float)
        for (text, current), weight in paths.items():
            following[text, ""] += weight * max(1 - sum(chances), 0)
            for char, chance in zip(_AMOUNT_CHARACTERS, chances, strict=True):
                if chance > 1e-4:
                    following[text if char == current else text + char, char] += weight * chance
        paths = dict(sorted(following.items(), key=lambda path: -path[1])[: 2 * beam])
    numbers: dict[int, float] = defaultdict(float)
    for (text, _), weight in paths.items():
        digits = text.strip("-")
        if (digits.isdigit() or not digits) and len(digits) < 14:
            numbers[int(digits or 0) * (-1 if "-" in text else 1)] += weight
    return numbers


def self_test() -> str:
    picture = np.full((48, 200), 255, np.uint8)
    cv2.putText(picture, "12345", (10, 36), cv2.FONT_HERSHEY_SIMPLEX, 1.1, 0, 2)
    if not len(detect(picture, 224)) or best_text(frames([Line(picture)])[0])[0] != "12345":
        raise Refusal("ocr_missing")
    return "PP-OCRv6"
