"""How well questions are understood: python -m tests.benchmarks.questions. Never tune on the held-out set."""

from collections import Counter

from tests.support.questions import load_questions, outcome

UNRELATED = ("jak jsme na tom s likviditou", "proč klesl zisk?", "dá nám banka úvěr?", "co když tržby spadnou o pětinu")


def score(title, questions):
    counts = Counter(map(outcome, questions))
    print(
        f"{title}:", ", ".join(f"{name} {count} ({count / len(questions):.1%})" for name, count in counts.most_common())
    )


if __name__ == "__main__":
    held_out = load_questions("held_out")
    score(f"{len(held_out)} as written", held_out)
    score("each after an unrelated question", [{"after": [UNRELATED[n % 4]], **q} for n, q in enumerate(held_out)])
