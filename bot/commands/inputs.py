"""What the commands share: files from the disk, a progress bar, the rule base, and the flags that fill gaps."""

import sys
from argparse import Namespace
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from bot import jobs
from bot.texts import Texts
from engine.problems import Note, Refusal
from engine.readers.files import File, Outcome
from engine.readers.limits import LIMITS
from engine.statements.books import same_company
from engine.statements.dates import parse_period_end
from engine.statements.model import Reading
from engine.statements.reconciling import completed_from, contradiction
from engine.worker import Worker
from rules.model import RuleError
from rules.reasoner import Reasoner, extra_rules_folder


def load_files(paths: list[str]) -> list[File]:
    files = []
    for path in map(Path, paths):
        try:
            with path.expanduser().open("rb") as stream:
                name = path.name.encode(errors="replace").decode()
                files.append((name, stream.read(LIMITS["megabytes"] * 2**20 + 1)))
        except OSError:
            raise Refusal("no_such_file", path=str(path)) from None
    return files


def read_with_progress(worker: Worker, files: list[File], t: Texts) -> list[Outcome]:
    bar = None

    def progress(stage: str, done: int, total: int) -> None:
        nonlocal bar
        if bar is None:
            from tqdm import tqdm

            bar = tqdm(
                file=sys.stderr, leave=False, disable=not sys.stderr.isatty(), bar_format="{desc} {bar}", ncols=70
            )
        bar.total, bar.n = total, done
        bar.set_description_str(t.plain(f"chat.{stage}", done=min(done + 1, total), total=total))

    try:
        return jobs.read(worker, files, progress)
    finally:
        if bar is not None:
            bar.close()


def read_as_told(worker: Worker, args: Namespace, t: Texts) -> list[Outcome]:
    """Every file named must be usable; a member of an archive may be something else, and is only noted."""
    files = load_files(args.files)
    end = parse_period_end(args.period) if args.period else None
    if args.period and end is None:
        raise Refusal("bad_date", value=args.period)
    outcomes = read_with_progress(worker, files, t)
    usable = [outcome for outcome in outcomes if not outcome.refusal]
    readings = [outcome.reading for outcome in usable if outcome.reading]
    for outcome in outcomes:
        if outcome.refusal and (outcome.files[0] in files or not readings):
            raise Refusal("in_file", file=outcome.name, cause=t.refusal(outcome.refusal))
        if outcome.refusal:
            readings[0].notes.append(
                Note("file_skipped", {"file": outcome.name, "cause": t.refusal(outcome.refusal).plain()})
            )
    for outcome in usable:
        if outcome.reading:
            outcome.reading = outcome.reading.completed(args.unit, end, args.months)
    if getattr(args, "chat", None) is None:  # an import has a chat to ask in
        _reconcile(usable, args.replace)
    return usable


def _reconcile(outcomes: list[Outcome], later_wins: bool) -> None:
    """Each file is held against the company's others, as in a chat. Where the bot would ask, this refuses."""

    def related(reading: Reading, others: list[Outcome]) -> list[Reading]:
        found = (other.reading for other in others if other.reading and other.reading is not reading)
        return [r for r in found if same_company(reading.name, reading.ico, r.name, r.ico) is not False]

    for number, outcome in enumerate(outcomes):
        if outcome.reading:
            reading = outcome.reading = completed_from(outcome.reading, related(outcome.reading, outcomes))
            if found := contradiction(reading, related(reading, outcomes[:number])):
                if found.end == found.old_end and not later_wins:
                    raise Refusal("contradicting_files", file=outcome.name, end=found.end)
                reading.confirmed = True


@contextmanager
def loaded_rules() -> Iterator[Reasoner]:
    try:
        reasoner = Reasoner(extra_rules_folder())
    except RuleError as error:
        raise Refusal("bad_rules", cause=str(error)) from None
    with closing(reasoner):
        yield reasoner
