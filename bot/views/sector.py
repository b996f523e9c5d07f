"""The company against its sector: the user's own table, or else Eurostat's figures."""

from bot.intent import Intent
from bot.reply import Reply
from bot.texts import Html, Texts, bold, italic, join, lower_first, paragraphs
from bot.views import values
from bot.views.view import View
from engine.indicators.benchmarks import nearest
from engine.indicators.catalogue import catalogue
from engine.indicators.sector_figures import KEYS, sector_figure
from engine.indicators.sectors import WHOLE_ECONOMY, sectors

COMMON_SECTORS = ("D", "F", "46", "47", "479", "49", "56", "55", "62", "68", "69", "70", "73", "86", "01")
ABOUT_THE_SAME = 0.1  # of the sector's figure
FIGURES_YEAR = 2024
OLD = 3  # years between the statements and the sector's figures
_SECTOR_OF_KIND = {"landlord": "68", "trader": "G", "manufacturer": "D"}
# What Eurostat has that is nearest to a question about something else.
_NEAREST = {
    **dict.fromkeys(
        ("net_margin", "operating_margin", "ebit_margin", "goods_margin", "ebitda", "net_profit"), KEYS[:1]
    ),
    **dict.fromkeys(("personnel_costs", "wages"), KEYS[1::2]),
    **dict.fromkeys(("value_added_per_employee", "total_sales", "sales", "employees"), KEYS[2:3]),
    **{key: (key,) for key in KEYS},
}


def sector_name(t: Texts, code: str) -> str:
    return sectors()[code][t.language]


def known_sector(view: View) -> str | None:
    """The one that is set, or else the one that the kind of business implies."""
    chosen = view.table.options.settings["sector"]
    return chosen if chosen != WHOLE_ECONOMY else _SECTOR_OF_KIND.get(view.table.kind(view.latest) or "")


def _own_table_lines(view: View, row: int, topic: str | None) -> list[Html]:
    t, benchmarks, lines = view.t, view.company.benchmarks, []
    for key in [topic] if topic else dict.fromkeys(item.key for item in benchmarks):
        item, value = nearest(benchmarks, key, view.periods[row].end.year), view.table.value(key, row)
        if item and value is not None:
            quarter = item.quarter(value)
            line = t(
                "sector.line", key=key, value=view.value(key, row), sector=t.value(key, item.middle), year=item.year
            )
            lines.append(join([line, quarter and t(f"value.quarter_{quarter}")], "; "))
    return lines


def eurostat_lines(view: View, row: int, sector: str, keys: tuple[str, ...] = KEYS) -> list[Html]:
    t, lines = view.t, []
    for key in keys:
        figure = sector_figure(sector, key, view.dossier.books.currency, view.table.value("employees", row))
        if figure is None:
            continue
        source = (
            t("sector.size", year=figure.year, persons=figure.persons.replace("-", "–"))
            if figure.persons
            else figure.year
        )
        said = {"key": key, "sector": t.value(key, figure.value), "year": source}
        if (value := view.table.value(key, row)) is None:
            lines.append(t("sector.line_alone", **said))
            continue
        close = abs(value - figure.value) <= ABOUT_THE_SAME * abs(figure.value)
        side = "same" if close else "above" if value > figure.value else "below"
        lines.append(join([t("sector.line", value=view.value(key, row), **said), t(f"sector.{side}")], " – "))
    return lines


def against_sector(view: View, intent: Intent) -> Reply:
    row, t, topic = view.row(intent), view.t, intent.topic
    named = intent.slots.get("sector")
    if not named and (lines := _own_table_lines(view, row, topic)):
        title = bold(t("sector.own_title", period=view.period(row)))
        return Reply(join([title, *lines]), view.buttons("chart", topic=topic or "roa"))
    sector = named or known_sector(view)
    own = topic and topic not in KEYS and values.line(view, topic, row)
    change = view.button("settings", option="sector", label=t.plain("button.sector"))
    lines = eurostat_lines(view, row, sector, _NEAREST.get(topic or "", KEYS)) if sector else []
    if not sector or not lines:
        lack = t("sector.none_for", sector=lower_first(sector_name(t, sector))) if sector else t("sector.not_in_table")
        return Reply(paragraphs(join([lack, t("sector.send_table")], " "), own), [change])
    is_guessed = not named and view.table.options.settings["sector"] == WHOLE_ECONOMY
    needs_count = view.table.value("employees", row) is None and (not topic or catalogue()[topic].unit == "amount")
    text = paragraphs(
        own and join([own, t("sector.only_these")]),
        join([bold(t("sector.title", sector=lower_first(sector_name(t, sector)), period=view.period(row))), *lines]),
        join([
            is_guessed and t("sector.guessed"),
            needs_count and t("sector.give_employees"),
            abs(view.periods[row].end.year - FIGURES_YEAR) > OLD and t("sector.other_years"),
        ], " "),
        italic(t("sector.credit")),
    )  # fmt: skip
    return Reply(text, [change])
