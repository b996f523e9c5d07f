"""screen: a table of many companies in, their indicators and verdicts out."""

import csv
import io
import re
import sys
from argparse import Namespace
from pathlib import Path

import numpy as np
import pandas as pd

from bot.texts import Texts
from engine.grid import Cell
from engine.indicators.catalogue import catalogue, indicator_keys, setting_values
from engine.indicators.completion import with_implied_figures
from engine.indicators.sectors import sector_code
from engine.indicators.table import Options, Table, reason_codes
from engine.problems import Refusal
from engine.readers.encoding import decode
from engine.statements.amounts import LARGEST_AMOUNT, is_blank, parse_amount
from engine.text import fold, tidy

ROWS_PER_WRITE = 2000
COLUMNS = Path(__file__).parents[1] / "data" / "screen_columns.csv"


def read_table(path: str) -> pd.DataFrame:
    try:
        text = decode(Path(path).read_bytes()).replace("\r\n", "\n").replace("\r", "\n")
    except OSError:
        raise Refusal("no_such_file", path=path) from None
    header = re.search(r"^(?=.*\bcompany\b)(?=.*\byear\b).*$", text, re.MULTILINE | re.IGNORECASE)
    if header is None:
        raise Refusal("screen_columns", missing="company, year")
    separator = max(",;\t|", key=header[0].count)
    first_line = text.count("\n", 0, header.start()) + 2
    names = [
        fold(name).replace(" ", "_")
        for name in next(csv.reader([header[0]], delimiter=separator, skipinitialspace=True))
    ]
    inputs = [name for name in names if name in catalogue() and not catalogue()[name].formulas and name != "year"]
    if missing := [name for name in ("company", "year") if name not in names] + ["total_assets, equity, …"] * (
        not inputs
    ):
        raise Refusal("screen_columns", missing=", ".join(missing))
    if repeated := next((name for name in (*inputs, "company", "year") if names.count(name) > 1), None):
        raise Refusal("screen_malformed", cause=f"2× {repeated}")
    # A point may group thousands where the comma is free to be the decimal mark, so such a table is read as text.
    plain = separator == "," or not re.search(r"\d,\d", text[header.end() :])
    try:
        frame = pd.read_csv(
            io.StringIO(text[header.start() :]),
            sep=separator,
            header=None,
            skiprows=1,
            names=range(len(names) + 1),
            index_col=False,
            dtype={names.index("company"): str} if plain else str,
            keep_default_na=False,
            na_values=[""],
            skip_blank_lines=False,
            skipinitialspace=True,
        )
    except (pd.errors.ParserError, pd.errors.EmptyDataError) as error:
        raise Refusal("screen_malformed", cause=str(error).strip()) from None
    frame = frame.set_axis(frame.index + first_line).dropna(how="all")
    if frame.empty:
        raise Refusal("empty")
    if (overflow := frame.pop(len(names)).first_valid_index()) is not None:
        raise Refusal("screen_extra_field", line=overflow)
    frame = frame.set_axis(names, axis=1)
    table = pd.DataFrame({name: _numbers(frame[name], "." if plain else ",") for name in ("year", *inputs)})
    table.insert(0, "company", frame["company"].fillna("").map(tidy))
    _check_keys(table)
    return table.assign(year=table["year"].astype(int)).reset_index(drop=True)


def _numbers(column: pd.Series, mark: str) -> pd.Series:
    numbers = (
        column
        if column.dtype.kind in "if"
        else column.map(lambda text: parse_amount(str(text), mark), na_action="ignore")
    )
    numbers = numbers.astype(float)
    for line in column.index[column.notna() & ~(numbers.abs() < LARGEST_AMOUNT)]:
        if not is_blank(Cell(str(column[line]))) and str(column[line]).lower() not in ("na", "n/a", "nan", "null"):
            raise Refusal("screen_value", line=line, column=column.name, text=column[line])
    return numbers


def _check_keys(table: pd.DataFrame) -> None:
    checks = {"company": table["company"] != "", "year": table["year"].between(1900, 2100) & (table["year"] % 1 == 0)}
    if "months" in table:
        table["months"] = table["months"].fillna(12)
        checks["months"] = table["months"].between(1, 23) & (table["months"] % 1 == 0)
    for name, valid in checks.items():
        if not valid.all():
            value = table[name].astype(object).fillna("")[valid.idxmin()]
            raise Refusal(
                "screen_value" if value != "" else "screen_empty", line=valid.idxmin(), column=name, text=value
            )
    if (repeated := table.duplicated(["company", "year"])).any():
        raise Refusal("screen_duplicate", line=repeated.idxmax())


def _text_field(text: str) -> str:
    """A leading apostrophe keeps a spreadsheet from running a name as a formula."""
    text = "'" + text if text.startswith(("=", "+", "-", "@")) else text
    return '"' + text.replace('"', '""') + '"' if re.search(r'[",;\n]', text) else text


def _indicator_columns() -> tuple[list[str], list[str]]:
    """Those before `reasons`, and those at the end. Programs may count columns, so one that is not listed comes last."""
    before, _, after = COLUMNS.read_text().partition("reasons\nverdict\nfindings")
    listed = [*before.split(), *after.split()]
    return before.split(), [*after.split(), *(key for key in indicator_keys() if key not in listed)]


def _pattern(keys: list[str]) -> str:
    return ",".join("%.12g" if catalogue()[key].unit == "amount" else "%.8g" for key in keys)


def _write(frame: pd.DataFrame, table: Table, extra: dict[str, list[str]]) -> None:
    """One format string per row is several times faster than DataFrame.to_csv."""
    before, after = _indicator_columns()
    keys, codes = [*before, *after], reason_codes()
    values, reasons = (result.to_numpy() for result in table.results(keys))
    pattern = f"{_pattern(before)}|{_pattern(after)}"
    reason_texts: dict[bytes, str] = {}
    print(",".join(["company", "year", *before, "reasons", *extra, *after]))
    names, years = frame["company"].tolist(), frame["year"].tolist()
    for start in range(0, len(frame), ROWS_PER_WRITE):
        lines = []
        for n, numbers in enumerate((values[start : start + ROWS_PER_WRITE] + 0.0).tolist(), start):
            if (mark := reasons[n].tobytes()) not in reason_texts:
                notable = (
                    f"{key}:{codes[code]}"
                    for key, code in zip(keys, reasons[n], strict=True)
                    if code and codes[code] != "missing_input"
                )
                reason_texts[mark] = " ".join(notable)
            head, tail = (pattern % tuple(numbers)).replace("nan", "").split("|")
            words = (reason_texts[mark], *(column[n] for column in extra.values()))
            lines.append(",".join([_text_field(names[n]), str(years[n]), head, *words, tail]))
        sys.stdout.write("\n".join(lines) + "\n")


def screen(args: Namespace, _worker: object, _t: Texts) -> None:
    settings = dict(assignment.partition("=")[::2] for assignment in args.set)
    if "sector" in settings:
        settings["sector"] = sector_code(settings["sector"]) or settings["sector"]
    for name, value in settings.items():
        if name not in setting_values():
            raise Refusal("unknown_setting", name=name, known=", ".join(setting_values()))
        if value not in setting_values()[name]:
            raise Refusal("bad_setting", name=name, value=value, known=", ".join(setting_values()[name]))
    frame = with_implied_figures(read_table(args.table))
    if args.indicators_only:
        _write(frame, Table.of(frame, Options(settings)), {})
        return
    from bot.commands.inputs import loaded_rules
    from rules.assessment import verdict_of, verdict_rule
    from rules.model import VERDICTS

    with loaded_rules() as reasoner:
        base = reasoner.base
        table = Table.of(frame, Options(settings, kinds=base.kinds))
        latest = np.sort(frame.groupby("company")["year"].idxmax().to_numpy()).tolist()
        verdicts, findings = [""] * len(frame), [""] * len(frame)
        for kind, rows in pd.Series(latest).groupby([table.kind(row) or "" for row in latest]):
            bands = base.bands_for(table.options.settings["sector"], kind)
            banded = table.with_bands(bands)
            for row, fired in zip(rows, reasoner.fired(banded, rows.tolist(), base.diagnosis), strict=True):
                verdicts[row] = verdict_of(verdict_rule(base, fired))
                findings[row] = " ".join(
                    sorted(name for name in fired if name in base.rules and base.rules[name].severity)
                )
    table.deferred["verdict_rank"] = lambda: np.array([VERDICTS.index(name) if name else np.nan for name in verdicts])
    _write(frame, table, {"verdict": verdicts, "findings": findings})
