"""Fits the network to the training questions: `python -m bot.language.train`."""

import hashlib
import json
import re
from collections import Counter
from dataclasses import asdict

from rapidfuzz import process
from rapidfuzz.distance import DamerauLevenshtein

from bot.language.lexicon import WORDS, askable, is_in_dictionary, lexicon, stem
from bot.language.training import fitting
from bot.language.training.questions import QUESTIONS, Question, examples, openers, read_questions
from bot.language.training.samples import samples_of
from engine.text import fold

FEWEST_USES = 3  # a rarer word may be a typo
SPOT_CHECK = 25


def all_questions() -> list[Question]:
    return read_questions(QUESTIONS) + examples()


def recurring_words(questions: list[Question]) -> str:
    """Each with the diacritics that it has most often."""
    uses, spellings = Counter[str](), Counter[str]()
    for question in questions:
        words = dict.fromkeys(re.findall(r"[^\W\d_]{2,}", question["q"].lower()))
        uses.update(dict.fromkeys(map(fold, words), FEWEST_USES if question.get("partial") else 1))
        spellings.update([] if question["q"].isascii() else list(words))
    usual = {fold(word): word for word, _ in reversed(spellings.most_common())}
    recurring = {word: usual.get(word, word) for word in sorted(uses) if uses[word] >= FEWEST_USES}

    def is_a_common_typo(word: str) -> bool:
        if len(word) < 4 or is_in_dictionary(recurring[word]):
            return False
        near = process.extract(word, list(recurring), scorer=DamerauLevenshtein.distance, score_cutoff=1, limit=None)
        return any(uses[other] > 3 * uses[word] and stem(other) != stem(word) for other, *_ in near)

    return "".join(f"{spelt}\n" for word, spelt in recurring.items() if not is_a_common_typo(word))


def fingerprint(questions: list[Question]) -> str:
    """Of what the network is made from, since its floats differ in their last digits between machines."""
    checked = [asdict(sample) for sample in samples_of(questions[::SPOT_CHECK])]
    made_from = [questions, lexicon().sources, WORDS.read_text(encoding="utf-8"), checked]
    return hashlib.sha256(json.dumps(made_from, sort_keys=True).encode()).hexdigest()


def main() -> None:
    questions = all_questions()
    WORDS.write_text(recurring_words(questions), encoding="utf-8")
    samples = samples_of(questions + openers(questions))
    fitting.fit(samples, fitting.layout_of(samples, [key for key, _ in askable()])).save(fingerprint(questions))


if __name__ == "__main__":
    main()
