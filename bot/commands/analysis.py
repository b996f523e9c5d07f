"""analyze and report: one company, with nothing stored."""

import json
from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date
from pathlib import Path

from bot import jobs
from bot.commands.inputs import loaded_rules, read_as_told
from bot.dossier import Dossier, Profile, parse_number
from bot.texts import Texts, paragraphs
from bot.views import data
from bot.views.json_output import as_json
from bot.views.view import View
from engine.indicators.catalogue import fact_keys
from engine.problems import Refusal
from engine.readers.files import Outcome
from engine.statements.books import merge, require_one_company
from engine.worker import Worker


def choices(assignments: list[str], outcomes: list[Outcome]) -> tuple[Profile, dict[str, float]]:
    """What --set gives: settings, and facts about the latest period."""
    profile, facts = Profile(), {}
    if benchmarks := [item for outcome in outcomes for item in outcome.benchmarks or []]:
        profile.use_benchmarks(benchmarks)
    for name, _, value in (assignment.partition("=") for assignment in assignments):
        if name in fact_keys():
            facts[name] = parse_number(name, value)
            if facts[name] < 0:
                raise Refusal("bad_number", name=name, value=value)
        else:
            profile.choose(name, value)
    if profile.peer_group not in profile.peer_groups and profile.benchmarks:
        raise Refusal("choose_peer_group", groups=", ".join(profile.peer_groups))
    return profile, facts


@contextmanager
def company_view(args: Namespace, worker: Worker, t: Texts) -> Iterator[View]:
    with loaded_rules() as reasoner:
        outcomes = read_as_told(worker, args, t)
        profile, facts = choices(args.set, outcomes)
        files = [(outcome.name, outcome.reading) for outcome in outcomes if outcome.reading]
        if not files:
            raise Refusal("not_a_statement")
        require_one_company([reading for _, reading in files])
        latest = max((s.end for _, reading in files for s in reading.statements if s.end), default=date.min)
        yield View(Dossier(merge(files, {latest: facts}), profile, reasoner), t.language, date.today())


def analyze(args: Namespace, worker: Worker, t: Texts) -> None:
    with company_view(args, worker, t) as view:
        if args.json:
            print(json.dumps(as_json(view), ensure_ascii=False, indent=1, allow_nan=False))
            return
        print(paragraphs(data.as_plain_text(view), t("chat.disclaimer")).plain())


def report(args: Namespace, worker: Worker, t: Texts) -> None:
    from bot.views.attachments import FORMATS, report_attachment

    output = Path(args.output)
    if output.suffix.lower()[1:] not in FORMATS:
        raise Refusal("bad_report_format")
    if output.resolve() in (Path(path).resolve() for path in args.files):
        raise Refusal("would_overwrite", path=args.output)
    with company_view(args, worker, t) as view:
        content = jobs.draw(worker, report_attachment(view, output.suffix.lower()[1:], args.audience))
    try:
        output.write_bytes(content)
    except OSError as error:
        raise Refusal("cannot_write", path=args.output, cause=error.strerror) from None
