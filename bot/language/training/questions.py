"""The labelled questions: those written for training, and those that follow from the names and the rules."""

import json
import random
from pathlib import Path
from typing import Any

from bot.language.doubts import is_plain
from bot.language.lexicon import askable
from bot.language.parsing import parse
from engine.resources import load_yaml

QUESTIONS = Path(__file__).with_name("questions.jsonl")
EXAMPLES = Path(__file__).with_name("examples.yaml")
LATEST_YEAR = 2006  # of the company that the questions are about
Question = dict[str, Any]
_FORMS = {
    "cs": {"value": "{}", "definition": "co je {}", "formula": "jak se počítá {}", "why": "proč klesl {}"},
    "en": {"value": "what was {} in 2004", "chart": "chart {}", "source": "where is {} from"},
}


def read_questions(path: Path) -> list[Question]:
    return [json.loads(line) for line in path.read_text(encoding="utf-8").splitlines()]


def examples() -> list[Question]:
    """Those that are labelled only by kind, or by kind and topic; and each name that the bot prints."""
    written = [
        {"q": text.strip(), "partial": True, **dict(zip(("intent", "topic"), label.split(), strict=False))}
        for label, texts in load_yaml(EXAMPLES).items()
        for text in texts.split("|")
    ]
    rng = random.Random(1)
    return written + [
        {
            "q": forms[kind].format(quantity.names[language]),
            "intent": kind,
            "topic": key,
            "years": [2004] * ("2004" in forms[kind]),
        }
        for key, quantity in askable()
        for language, forms in _FORMS.items()
        for kind in ("value", rng.choice(list(forms)[1:]))
    ]


def openers(questions: list[Question]) -> list[Question]:
    """The first messages of the conversations, which have no labels, where the rules account for their every word."""
    parses = (parse(text, LATEST_YEAR) for text in dict.fromkeys(q["after"][0] for q in questions if q.get("after")))
    return [
        {"q": parsed.text, "intent": parsed.kind, "topic": parsed.topic, "years": parsed.periods}
        for parsed in parses
        if parsed.topic and parsed.kind in ("value", "why", "chart", "definition", "formula") and is_plain(parsed)
    ]


def listed(label: Any) -> list:
    return label if isinstance(label, list) else [label]
