"""What a document says of its data, settings and formulas, in a document's voice rather than the chat's."""

import re
from collections.abc import Iterable
from itertools import takewhile
from typing import Any

from bot.texts import Html, Texts, lower_first, messages
from bot.views import data, values
from bot.views.formulas import in_words
from bot.views.report.blocks import Block, text
from bot.views.view import View
from engine.indicators.catalogue import catalogue, sectors, setting_values

SENTENCE_END = re.compile(r"(?<=[.!?])(?<!tis\.)(?<!mil\.)(?<!mld\.) (?=[A-ZÁČĎÉÍŇÓŘŠŤÚŽ„“])")
_NOT_MISSED = ("missing_input", "no_previous_period", "no_goods")
_TO_THE_CHAT = re.compile(
    r"\b(napi?š(te|ete)|pošlete|pošlete-li|klepn\w+|větou|write|send|tap|tell me)\b|(?<![\w)])/[a-z]{3,}", re.IGNORECASE
)


def describe_setting(t: Texts, name: str, value: str) -> Html:
    key, _, side = name.partition(".")
    if side:
        return t("setting.band", key=key, side=side, value=t.value(key, float(value)))
    if name in ("reader", "peer_group", "sector"):
        return t(f"setting.{name}", value=sectors()[value][t.language] if name == "sector" else value)
    return t(f"setting.{name}_{value}")


def settings_in_force(view: View) -> list[str]:
    chosen = {name: view.table.options.settings[name] for name in setting_values()} | view.dossier.profile.limits
    return [describe_setting(view.t, name, str(value)).plain() for name, value in chosen.items()]


def on_paper(words: str) -> str:
    """Without the sentences and clauses that ask the reader to write, send or tap."""
    kept = []
    for sentence in SENTENCE_END.split(words):
        clauses = list(takewhile(lambda clause: not _TO_THE_CHAT.search(clause), sentence.split("; ")))
        start = "; ".join(clauses)
        kept.append(start if start in (sentence, "") else f"{start}.")
    return " ".join(filter(None, kept))


def _printed(t: Texts, key: str, spoken: Html, **details: Any) -> str:
    """A document's own wording of a message, where it has one."""
    own = f"printed.{key.replace('.', '_')}"
    return t.plain(own, **details) if own in messages() else on_paper(spoken.plain())


def caveats(view: View, codes: Iterable[str]) -> list[str]:
    years = {name: view.table.value(name, view.latest) for name in ("bond_yield_year", "income_tax_rate_year")}
    return [_printed(view.t, f"caveat.{code}", view.caveats({code}, view.latest)[0], **years) for code in sorted(codes)]


def assumed(view: View, keys: Iterable[str]) -> list[str]:
    return caveats(view, values.combined_basis(view, list(keys), view.latest).caveats)


def reason(view: View, key: str) -> str:
    code = f"reason.{view.table.reason(key, view.latest)}"
    return _printed(view.t, code, view.t(code))


def small_print(view: View, keys: Iterable[str]) -> list[Block]:
    """What these values assume, which rest on doubtful figures, and why the latest period lacks any of them."""
    t, row, keys = view.t, view.latest, list(keys)
    basis = values.combined_basis(view, keys, row)
    lacking: dict[str, list[str]] = {}
    for key in keys:
        was_known = any(view.table.value(key, n) is not None for n in range(row))
        if view.table.value(key, row) is None and (was_known or view.table.reason(key, row) not in _NOT_MISSED):
            lacking.setdefault(reason(view, key), []).append(lower_first(t.name(key)))
    items = "; ".join(f"{', '.join(names)} ({why})" for why, names in lacking.items())
    doubtful = view.company.unconfirmed_in(basis)
    return text(
        *caveats(view, basis.caveats),
        t.plain("report.unconfirmed", rows=doubtful) if doubtful else "",
        t.plain("report.not_computed", items=Html(items)) if items else "",
        small=True,
    )


def gaps(view: View) -> list[str]:
    return list(filter(None, map(on_paper, view.narrator(view.latest).gaps())))


def data_notes(view: View) -> list[str]:
    t = view.t
    notes = [_printed(t, f"note.{note.code}", t.note(note), **note.details) for note in data.notes_by_relevance(view)]
    return list(dict.fromkeys(filter(None, notes))) or [t.plain("data.all_sums_hold")]


def formula(view: View, key: str) -> str | None:
    """None for a quantity that is only another name for a row."""
    node = view.table.formula(key)
    if node is None or view.table.value(key, view.latest) is None:
        return None
    while node and len(view.company.tracer.direct(node, view.latest).inputs) == 1:
        ((name, _),) = view.company.tracer.direct(node, view.latest).inputs
        if in_words(view, node, view.latest) != lower_first(view.t.name(name)):
            break
        node = view.table.formula(name)
    return in_words(view, node, view.latest) if node else None


def source_of(t: Texts, key: str) -> str:
    return _printed(t, f"source.{key}", Html(catalogue()[key].source))


def sources(view: View) -> list[tuple[str, str]]:
    """Each source, and what comes from it."""
    t = view.t
    models: dict[str, str] = {}
    for key in values.keys_of("models"):
        if (source := source_of(view.t, key)) and view.table.value(key, view.latest) is not None:
            models[source] = f"{models[source]}, {t.name(key)}" if source in models else t.name(key)
    general = [
        (t.plain(f"report.source_{name}"), t.plain(f"report.from_{name}")) for name in ("decree", "acts", "oecd")
    ]
    return [*sorted(models.items()), *general]
