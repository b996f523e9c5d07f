"""A month, a quarter, the year to date or the last twelve months; a chart by month; and how the year will end."""

from bot.asking.kind import Kind, about_company
from bot.asking.month_slot import MONTHS
from bot.asking.registry import kinds
from bot.intent import Intent
from bot.reply import Reply
from bot.texts import italic, paragraphs
from bot.turn import Turn
from bot.views import month_charts, months, whole_year
from bot.views.view import View
from engine.accounts.ledger import end_of

_SOME_MONTHS = (
    "leden/ledn*/unor*/brezen/brezn*/duben/dubn*/kveten/kvetn*/cerven/cervn*/cervenec/cervenc*/srpen/srpn*/zari/rijen/rijn*"
    "/listopad*/prosin*/ctvrtlet*/kvartal*/quarter*/q1/q2/q3/q4/q _/minul* mesic*/posledni* mesic*/last month/tento mesic/this month"
    "/january/february/march/april/in may/june/july/august/september/october/november/december"
)
_THIS_YEAR = (
    "letos*/cely rok/celeho roku/celorocn*/tenhle rok/tento rok/konc* roku/konci roku/this year/whole year/full year"
)
_SUPPOSING = "kdyz/kdyby*/pokud/if/suppos*"
_NOT_PAST = f"{_SUPPOSING}/ALERT/bude/budou/budeme/will/pristi*/next/mam/muzu/muzeme/can/should/could/splat*/do roka"


def _figure(view: View, intent: Intent) -> Reply:
    *other, span = months.spans_meant(view, intent)
    return months.figure(view, intent.topic, span, next(iter(other), None), why=intent.option == "why")


def _month(turn: Turn, intent: Intent) -> Reply | list[Reply]:
    """In plain statements, "in June" means the period that ends then."""
    view = turn.view(turn.record(intent.company))
    reply = about_company(_figure)(turn, intent)
    is_declined = isinstance(reply, Reply) and reply.status == "declined"
    if not is_declined or view.dossier.books.accounts.ledgers or intent.slots.get("span") != "each":
        return reply
    named = [end_of(last) for _, last in months.spans_meant(view, intent)]
    if not set(named) <= {period.end for period in view.periods}:
        return reply
    kind = intent.slots.get("asked_as") or ("value" if intent.topic else "summary")
    plain = Intent(kind, intent.topic, [end.year * 100 + end.month for end in named], intent.company)
    answer = kinds()[kind].answer(turn, plain)
    first = answer[0] if isinstance(answer, list) else answer
    first.text = paragraphs(italic(view.t("month.none")), first.text)
    return answer


KINDS = [
    Kind(
        "month",
        _month,
        """jak dopadl březen | jaký byl minulý měsíc | jak se nám dařilo v dubnu | co květen | ukaž mi poslední měsíc
        výsledky za únor | jak to vypadalo v červenci | shrň mi srpen | jak jsme na tom tento měsíc | jak šel říjen
        byl listopad dobrý? | jak dopadlo první čtvrtletí | výsledky za druhý kvartál | jak vyšlo třetí čtvrtletí
        jak jsme na tom od začátku roku | jak si letos zatím vedeme | výsledky za posledních dvanáct měsíců
        čísla za posledních 12 měsíců | klouzavý rok | jak dopadly poslední tři měsíce | měsíční výsledky | měsíční přehled čísel
        tržby od začátku roku | kolik jsme letos zatím vydělali | zisk za posledních 12 měsíců | obrat za minulý měsíc
        náklady za poslední měsíc | kolik jsme utržili minulý měsíc | mzdy za první čtvrtletí | tržby za Q2 | zisk za Q1
        EBITDA LTM | tržby YTD | marže za druhé čtvrtletí | tržby za leden až březen | kolik jsme prodali od ledna do května
        jak dopadl červen proti loňsku | byl duben lepší než březen | srovnej únor a leden | jak se povedlo září
        how did March go | how was last month | show me the latest month | results for the first quarter
        year to date sales | how are we doing year to date | last twelve months | profit over the last 12 months
        trailing twelve months revenue | what did we sell last month | how did Q3 go | was April better than March""",
        (MONTHS,),
        topic="hint",
        cues=(
            f"dopadl*/vysl*/daril*/vedl*/slo/povedl*/shrn*/vypadal*/jaky byl/how did/how was/results + {_SOME_MONTHS} + !{_NOT_PAST}",
            f"SALES/PROFIT/COSTS/mzd*/wages/marz*/margin/ebit* + {_SOME_MONTHS} + !{_NOT_PAST}/graf*/chart/ucet _/uctu _",
            "od zacatku roku/od pocatku roku/ytd/year to date/ltm/ttm/klouzav* rok*/posledni* _ mesic*/last _ months"
            f"/posledni* dvanact* mesic*/last twelve months + !{_NOT_PAST}/graf*/chart",
        ),
        menu="analysis",
        needs=f"{_SOME_MONTHS}/mesic*/month*/pololet*/half/ltm/ttm/ytd/klouzav*/zacatku/pocatku/zatim/dosud/date/far"
        " + !ucet _/uctu _/account _",
    ),
    Kind(
        "month_chart",
        about_company(month_charts.by_month),
        """tržby po měsících | graf po měsících | měsíční graf tržeb | nakresli zisk po měsících | náklady měsíc po měsíci
        jak se vyvíjely peníze po měsících | ukaž jednotlivé měsíce | vývoj tržeb v jednotlivých měsících | měsíční vývoj zisku
        který měsíc byl nejlepší | který měsíc byl nejslabší | ve kterém měsíci prodáváme nejvíc | kdy máme sezónu
        jakou máme sezónnost | máme sezónní výkyvy? | jak kolísají tržby během roku | průběh roku po měsících
        rozepiš mi obrat po měsících | mzdy po měsících | graf měsíčních nákladů | ve kterých měsících jsme ve ztrátě
        kdy je mrtvá sezóna | nejsilnější měsíc | nejhorší měsíc | měsíční tržby letos a loni | chci vidět měsíce v grafu
        sales by month | monthly chart | chart profit month by month | which month was the best | how seasonal are we
        plot monthly revenue | show cash by month | what is our weakest month | monthly sales against last year""",
        (MONTHS,),
        topic="hint",
        years=True,
        cues=(
            f"po mesicich/po mesici/jednotliv* mesic*/by month/sezonnost*/seasonal* + !{_SUPPOSING}/bude/budou/will/vyhled*/plan*",
            "graf*/nakresl*/chart/plot + mesicn*/monthly + !vyhled*/plan*",
            "kter*/nejlep*/nejhor*/nejsiln*/nejslab*/which/best/worst/weakest + mesic/mesici/month + !dojd*/bude/budou/will/run/za mesic",
        ),
        needs="mesic*/month*/sezon*/season*/behem roku",
    ),
    Kind(
        "whole_year",
        about_company(whole_year.answer),
        """jak dopadne letošek | jak skončí tenhle rok | jak nám vyjde celý rok | odhad celého roku | odhadni letošní výsledek
        s jakým ziskem letos skončíme | kolik letos celkem vyděláme | budeme letos v zisku | skončíme rok ve ztrátě?
        jak to bude vypadat na konci roku | kolik budou tržby za celý rok | co čekat do konce roku | výhled do konce roku
        dopočítej to na celý rok | přepočti pololetí na rok | když to takhle půjde dál, jak rok dopadne | jak uzavřeme rok
        jaký bude letošní zisk | kam to letos směřuje | očekávaná skutečnost za letošní rok | jak to letos dopadne
        bude letošek lepší než loňský rok | doženeme letos loňské tržby | vyjde to letos do plusu | celoroční odhad
        kolik uděláme do prosince | na jaký obrat se letos dostaneme | prognóza letošního roku | jak dopadneme letos
        jak asi vyjde rok podle prvního pololetí | predikce do konce roku | dostaneme se do konce roku z mínusu
        jak dopadne rok | co nám vyjde za celý letošní rok | s čím letos skončí | jak firmě dopadne celý rok
        how will this year end | full-year estimate | where will we land this year | will we make a profit this year
        what is the run rate | annualise the half year | forecast for the rest of the year | how will the whole year turn out
        expected full year sales | are we on track to beat last year | year-end estimate""",
        topic="hint",
        menu="outlook",
        cues=(
            f"dopadne*/skonci/skoncime/vyjde/uzavreme/odhad/odhadni/prognoz*/predikc*/vyhled/cekat/will/estimate + {_THIS_YEAR}"
            f" + !{_SUPPOSING}/pristi*/next/dan*/tax",
            f"dopadne/skonci/skoncime/vyjde/uzavreme + rok + !{_SUPPOSING}/pristi*/dalsi*/_",
            f"{_THIS_YEAR} + bude*/budou/vydelame/udelame + PROFIT/SALES + !{_SUPPOSING}/dan*/dividend*",
            "run rate/annualis*/annualiz*/anualiz*/ocekavan* skutecnost*",
        ),
    ),
]
