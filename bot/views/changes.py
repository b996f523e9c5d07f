"""Why a value changed, and comparisons of periods and with the sector."""

from itertools import product

from bot.intent import Intent
from bot.reply import Reply
from bot.texts import Html, bold, italic, join, lower_first, paragraphs
from bot.views import diagnosis, values
from bot.views.accounts import accounts_behind
from bot.views.view import VERDICT_LIGHTS, View
from engine.indicators.attribution import DU_PONT, REST, Contribution, attribute, du_pont
from engine.indicators.catalogue import catalogue
from engine.indicators.structure import horizontal, vertical
from engine.statements.forms import CURRENT_FORMS, form

MOST_CAUSES = 5
MATERIAL = 0.25  # of a change: what a cause must explain to be worth naming
MAIN_ROWS: dict[str, tuple[str, ...]] = {
    "assets": ("fixed_assets", "inventories", "receivables", "liquid_funds"),
    "liabilities": ("equity", "provisions", "long_term_liabilities", "short_term_liabilities"),
}


def span(view: View, intent: Intent) -> tuple[int | None, int]:
    """The two periods meant: those named, or the one named and the one before it."""
    rows = view.rows(intent) or [view.latest]
    return (rows[0], rows[-1]) if len(rows) > 1 else (view.previous(rows[0]), rows[0])


def causes(view: View, key: str, start: int, end: int) -> list[Contribution]:
    by_factors = du_pont(view.table, start, end) if key == "roe" else []
    return sorted(by_factors, key=lambda part: -abs(part.effect)) or attribute(view.table, key, start, end)


def cause_name(view: View, part: Contribution) -> str:
    name = view.t.plain("label.rest") if part.key == REST else view.t.name(part.key)
    return f"{name} ({view.t.plain('label.prev')})" if part.earlier else name


def _cause_lines(view: View, key: str, parts: list[Contribution]) -> list[Html]:
    t, lines = view.t, []
    shown = [part for part in parts if part.key != REST][:MOST_CAUSES]
    for part in shown:
        ends = {"before": t.value(part.key, part.before), "after": t.value(part.key, part.after)}
        lines.append(t("change.line", name=cause_name(view, part), effect=view.difference(key, part.effect), **ends))
        inner = [other for other in part.parts if other.key != REST][:2]
        if len(shown) <= 3 and len(part.parts) > 1:
            lines.append(
                t(
                    "change.within",
                    parts=join(
                        (f"{lower_first(cause_name(view, o))} {view.difference(key, o.effect)}" for o in inner), ", "
                    ),
                )
            )
    if len(shown) < len(parts):
        lines.append(
            t("change.rest", effect=view.difference(key, sum(part.effect for part in parts if part not in shown)))
        )
    return lines


def _movement(view: View, key: str, start: int, end: int) -> Html:
    t = view.t
    change = float(view.table[key][end] - view.table[key][start])
    ends = {
        "before": view.value(key, start),
        "after": view.value(key, end),
        "start": view.period(start),
        "end": view.period(end),
    }
    way = "rose" if change > 0 else "fell" if change < 0 else "same"
    return join(
        [t("change.headline", key=key, **ends), t(f"change.{way}", change=view.difference(key, change, signed=False))]
    )


def why(view: View, intent: Intent) -> Reply:
    if not intent.topic:
        return diagnosis.why_verdict(view, intent)
    (start, end), t = span(view, intent), view.t
    key = values.available(view, intent.topic, end)
    about = [finding for finding in diagnosis.findings_about(view, end, key) if finding.is_problem][:1]
    findings = [diagnosis.finding_text(view, end, finding) for finding in about]
    if view.table.value(key, end) is None:
        return Reply(view.why_unknown(key, end))
    if start is None or view.table.value(key, start) is None:
        headline = t("value.headline", key=key, period=view.period(end), value=view.value(key, end))
        missing = t("change.needs_two") if start is None else view.why_unknown(key, start)
        return Reply(paragraphs(join([headline, missing]), *findings), view.buttons("formula", topic=key, row=end))
    parts, accounts = causes(view, key, start, end), accounts_behind(view, key, start, end)
    basis = values.combined_basis(view, [key], start)
    basis.add(view.company.tracer.of(key, end))
    text = paragraphs(
        _movement(view, key, start, end),
        join([t("change.because"), *_cause_lines(view, key, parts)])
        if parts
        else not accounts and t("change.no_parts"),
        _beyond_sales(view, start, end) if key == "total_sales" else None,
        accounts,
        *findings,
        join([_length_warning(view, start, end), view.small_print(basis, end)]),
    )
    waterfall = [view.button("chart", key, end, option="waterfall")] if parts else []
    return Reply(
        text, [*waterfall, *view.buttons("advice", topic=key, row=end), *diagnosis.finding_buttons(view, end, about)]
    )


def _beyond_sales(view: View, start: int, end: int) -> Html:
    """Work that is done but not invoiced can be the whole of a change in sales."""
    made = [-(view.table.value("inventory_change", row) or 0) for row in (start, end)]
    sales = [float(view.table["total_sales"][row]) for row in (start, end)]
    if abs(made[1] - made[0]) <= MATERIAL * abs(sales[1] - sales[0]) or abs(made[1] - made[0]) < 0.01 * abs(sales[1]):
        return view.t("change.volume_or_price")
    before, after = (view.t.value("total_sales", sold + own) for sold, own in zip(sales, made, strict=True))
    return view.t(
        "change.output_beside_sales", stock=view.difference("total_sales", made[1]), before=before, after=after
    )


def _length_warning(view: View, start: int, end: int) -> Html:
    return (
        italic(view.t("change.different_lengths"))
        if view.periods[start].months != view.periods[end].months
        else Html("")
    )


def _side_by_side(view: View, key: str, start: int, end: int) -> Html:
    return join([f"• {view.t.name(key)}: {view.value(key, start)} →", bold(view.value(key, end))], " ")


def compare(view: View, intent: Intent) -> Reply:
    rows, t = view.rows(intent), view.t
    if len(rows) == 1 and rows[0] != view.latest:  # "proti roku 2003"
        start, end = rows[0], view.latest
    else:
        earlier, end = span(view, intent)
        if earlier is None:
            return Reply(t("change.needs_two"))
        start = earlier
    if intent.topic:
        periods = [view.periods[row].end.year * 100 + view.periods[row].end.month for row in (start, end)]
        return why(view, Intent("why", intent.topic, periods))
    keys = [
        key
        for key in values.KEY_INDICATORS
        if view.table.value(key, start) is not None or view.table.value(key, end) is not None
    ]
    verdicts = [
        f"{view.period(row)}: {VERDICT_LIGHTS[view.dossier.assessment(row).verdict]} {diagnosis.verdict_title(view, row)}"
        for row in (start, end)
    ]
    text = paragraphs(
        join([bold(t("change.compare", start=view.period(start), end=view.period(end))), *verdicts]),
        join(_side_by_side(view, key, start, end) for key in keys),
        join([_length_warning(view, start, end), view.small_print(values.combined_basis(view, keys, end), end)]),
    )
    return Reply(text, view.buttons("changes", row=end))


def largest_changes(view: View, intent: Intent) -> Reply:
    end, t = view.row(intent), view.t
    if (start := view.previous(end)) is None:  # a part-year has only the year before it to stand beside
        ends = [period.end.year * 100 + period.end.month for period in view.periods[max(end - 1, 0) : end + 1]]
        return compare(view, Intent("compare", periods=ends))
    absolute, relative = (frame.iloc[end] for frame in horizontal(view.table))
    blocks = []
    for home in map(form, CURRENT_FORMS[:3]):
        totals = {
            parent for key in home.rows if view.table.value(key, end) is not None for parent, _ in home.ancestors(key)
        }
        moved = absolute.filter([key for key in home.rows if key not in totals and home.rows[key].parent]).dropna()
        lines = [
            join(
                [
                    _side_by_side(view, key, start, end),
                    relative[key] == relative[key] and f"({t.number(relative[key], 'change')})",
                ],
                " ",
            )
            for key in moved[moved != 0].abs().nlargest(4).index
        ]
        blocks.append(lines and join([bold(t(f"label.{home.part}")), *lines]))
    return Reply(
        paragraphs(bold(t("change.largest", start=view.period(start), end=view.period(end))), *blocks),
        view.buttons("why", topic="net_profit", row=end),
    )


def extreme(view: View, intent: Intent) -> Reply:
    key, t = values.available(view, intent.topic or "net_profit", view.latest), view.t
    full_years = [n for n, period in enumerate(view.periods) if period.months >= 12]
    rows = [
        n
        for n in (view.rows(intent) if len(intent.periods) > 1 else full_years or view.comparable(view.latest))
        if view.table.value(key, n) is not None
    ]
    if len(rows) < 2:
        is_known = rows or view.table.value(key, view.latest) is not None
        return Reply(t("change.needs_two") if is_known else view.why_unknown(key, view.latest))
    better = (
        ""
        if intent.option == "by_size" and intent.topic
        else catalogue()[key].better or ("higher" if key.endswith(("profit", "result")) else "")
    )
    highest = (intent.kind == "best") == (better != "lower")
    row = (max if highest else min)(rows, key=lambda n: view.table[key][n])
    intent.slots["found"] = view.periods[row].end.year  # what a "why" then asks about
    title = t(
        f"change.{intent.kind if better else 'highest' if highest else 'lowest'}",
        key=key,
        period=view.period(row),
        value=view.value(key, row),
    )
    text = join([title, values.history(view, key, rows), view.small_print(view.company.tracer.of(key, row), row)])
    return Reply(text, [*view.buttons("why", "chart", topic=key, row=row), view.button("summary", row=row)])


def du_pont_analysis(view: View, intent: Intent) -> Reply:
    (start, end), t = span(view, intent), view.t
    if unknown := next((key for key in ("roe", *DU_PONT["three"]) if view.table.value(key, end) is None), None):
        return Reply(view.why_unknown(unknown, end))
    products = [
        join(
            [
                " × ".join(f"{lower_first(t.name(key))} {view.value(key, end)}" for key in keys),
                "=",
                bold(f"ROE {view.value('roe', end)}"),
            ],
            " ",
        )
        for keys in (DU_PONT["three"], DU_PONT["five"])
        if all(view.table.value(key, end) is not None for key in keys)
    ]
    parts: list[Contribution] = []
    methods = ("logarithmic", "functional") if intent.option == "logarithmic" else ("functional",)
    for method, factors in product(methods, ("five", "three")):
        if start is not None and (parts := du_pont(view.table, start, end, factors, method)):
            break
    change = (
        start is not None
        and parts
        and join(
            [
                _movement(view, "roe", start, end),
                *_cause_lines(view, "roe", parts),
                italic(t(f"change.method_{method}")),
            ]
        )
    )
    return Reply(
        paragraphs(bold(t("change.du_pont", period=view.period(end))), *products, change),
        [view.button("chart", row=end, option="du_pont")],
    )


def structure(view: View, intent: Intent) -> Reply:
    row, t = view.row(intent), view.t
    if view.table.value("total_assets", row) is None:
        return Reply(view.why_unknown("total_assets", row))
    shares = vertical(view.table).iloc[row].dropna()
    blocks = []
    for part, keys in MAIN_ROWS.items():
        keys = (
            keys
            if all(key in shares for key in keys)
            else (keys[0], "current_assets" if part == "assets" else "liabilities")
        )
        lines = [
            join([f"• {t.name(key)}:", bold(t.number(shares[key], "percent")), f"({view.value(key, row)})"], " ")
            for key in keys
            if key in shares
        ]
        blocks.append(join([bold(t(f"label.{part}")), *lines]))
    return Reply(
        paragraphs(bold(t("change.structure", period=view.period(row))), *blocks),
        [view.button("chart", option="structure")],
    )
