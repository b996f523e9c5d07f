"""Which costs grew most, down to the account where the books have accounts."""

from bot.asking import slots
from bot.asking.kind import Kind, about_company
from bot.intent import Intent
from bot.reply import Reply
from bot.texts import Html, bold, join, paragraphs
from bot.views.accounts import growing_costs
from bot.views.view import View

_COSTS = (
    "cost_of_goods", "materials_and_energy", "services", "personnel_costs", "value_adjustments", "other_operating_costs",
    "interest_expense",
)  # fmt: skip


def _line(view: View, key: str, start: int | None, end: int) -> Html:
    t, now, sales = view.t, view.table.value(key, end) or 0, view.table.value("total_sales", end)
    before = None if start is None else view.table.value(key, start)
    remarks = [
        before is not None and view.difference(key, now - before),
        before and before > 0 and t.number(now / before - 1, "change"),
        sales and sales > 0 and t("change.of_sales", share=now / sales),
    ]
    return join(
        [f"• {t.name(key)}:", bold(view.value(key, end)), any(remarks) and Html(f"({join(remarks, '; ')})")], " "
    )


def _costs(view: View, intent: Intent) -> Reply:
    end, t = view.row(intent), view.t
    start, sizes = view.previous(end), {key: own for key in _COSTS if (own := view.table.value(key, end))}
    if not sizes:
        unknown = next((key for key in _COSTS if view.table.value(key, end) is None), None)
        return Reply(view.why_unknown(unknown, end) if unknown else _line(view, "total_costs", start, end))
    before = {key: own for key in sizes if start is not None and (own := view.table.value(key, start)) is not None}
    growth = {key: sizes[key] - own for key, own in before.items() if sizes[key] > own}
    if growth and intent.option != "largest":
        top = max(growth, key=growth.__getitem__)
        title = t("change.cost_grew_most", key=top, amount=growth[top], period=view.period(end))
        order = sorted(sizes, key=lambda key: before.get(key, sizes[key]) - sizes[key])
    else:
        order = sorted(sizes, key=lambda key: -sizes[key])
        title = t("change.largest_cost", key=order[0], amount=sizes[order[0]], period=view.period(end))
        title = join([before and intent.option != "largest" and t("change.no_cost_grew"), title], " ")
    sales = view.table.value("sales_growth", end)
    text = paragraphs(
        join(
            [
                bold(title),
                *(_line(view, key, start, end) for key in order),
                sales is not None and t("change.sales_meanwhile", change=sales),
            ]
        ),
        growing_costs(view, end, start),
        t("change.each_percent", amount=sizes[order[0]] / 100, key=order[0]),
    )
    return Reply(text, [view.button("why", "total_costs", end), *view.buttons("advice", "scenarios")])


KINDS = [
    Kind(
        "costs",
        about_company(_costs),
        """které náklady nejvíc vzrostly | co nám nejvíc zdražilo | jaký náklad nejvíc vyskočil
        kde nám náklady utíkají nejrychleji | která nákladová položka roste nejvíc | co z nákladů šlo nejvíc nahoru
        které výdaje nám narostly | jaké náklady se zvedly | za co utrácíme nejvíc
        jaké jsou naše největší náklady | co nás stojí nejvíc | která položka nákladů je největší | rozpad nákladů
        ukaž strukturu nákladů | z čeho se skládají náklady | kam jde nejvíc peněz z tržeb
        které náklady rostou rychleji než tržby | seřaď náklady podle velikosti | na čem nejvíc utrácím
        které účty nákladů rostly | co je náš největší výdaj | přehled nákladů po druzích
        which costs grew the most | what are our biggest costs | what do we spend the most on | cost breakdown
        which expense rose fastest""",
        (slots.option({"largest": "!UP/zmen*/utik*"}, otherwise="grown"),),
        years=True,
        menu="analysis",
        replaces=("advice total_costs", "advice operating_costs"),
        cues=(
            "ktery/ktere/ktera/jaky/jake/co/which/what + naklad/naklady/nakladu/nakladov*/vydaj*/cost/costs/"
            "expense* + nejvic*/nejvets*/nejrychlej*/nejvyss*/most/biggest/largest/fastest + !rok/roce/year/kdy/"
            "TO_IMPROVE/FIRMS/vyrobek/produkt*",
            "za co/na co/na cem + utrac*/utrat*/davame/spend + nejvic*/most",
            "rozpad/rozpis/struktur*/slozeni/sklada*/breakdown + nakladu/naklady/cost/costs + !osobni*",
        ),
    )
]
