"""The company as a whole: the diagnosis, its findings, the tables of indicators, and what was read."""

from bot.asking import slots
from bot.asking.kind import Kind, about_company
from bot.views import changes, data, diagnosis, values

_GROUP = slots.option(
    {
        "liquidity": "likvid*/liquidity",
        "profitability": "rentabil*/ziskovost*/profitability",
        "activity": "aktivit*/obrat*/activity/efficiency/turnover",
        "debt": "zadluz*/dluh*/debt/leverage/solvency",
        "cash_flow": "CASH_FLOW",
        "market": "trzni*/akci*/market",
    }
)
KINDS = [
    Kind(
        "summary",
        about_company(diagnosis.summary),
        """máme průšvih? | je to se mnou špatný? | jsme v pohodě, nebo v maléru | jak si vedu | jak na tom jsou
        jak jsme dopadli | jak jsme loni dopadli? | jak firma dopadla v roce 2023 | how did we do last year""",
        years=True,
        commands=("diagnosis",),
    ),
    Kind(
        "findings",
        about_company(diagnosis.all_findings),
        "co dalšího ti vadí | ukaž zbylá varování | jaké jsou ty ostatní problémy | any other warnings?",
        years=True,
        menu="analysis",
    ),
    Kind("finding", about_company(diagnosis.one_finding), years=True),
    Kind("swot", about_company(diagnosis.swot), years=True, menu="analysis"),
    Kind("indicators", about_company(values.indicators), slots=(_GROUP,), years=True, menu="analysis"),
    Kind("models", about_company(values.indicators), years=True, menu="analysis"),
    Kind("golden_rules", about_company(values.golden_rules), years=True, menu="analysis"),
    Kind(
        "du_pont",
        about_company(changes.du_pont_analysis),
        slots=(slots.option({"logarithmic": "logarit*"}),),
        years=True,
        menu="analysis",
    ),
    Kind(
        "structure",
        about_company(changes.structure),
        """kdo firmu financuje | z čeho jsou financovaní | čí peníze v té firmě jsou | odkud mají peníze na provoz
        z čeho se skládají pasiva | kdo jim dává peníze | kdo nás vlastně financuje | who funds them
        how is the company financed""",
        years=True,
        menu="analysis",
    ),
    Kind(
        "data",
        about_company(data.overview),
        """sedí součty? | vychází rozvaha | rovnají se aktiva a pasiva | jsou ve výkazech chyby | sedí výkazy
        k jakému datu ta čísla jsou | jak staré jsou výkazy | z kterého roku máš data | jsou ta data aktuální?
        does the balance sheet balance | how old are these figures""",
        years=True,
        menu="chat",
    ),
]
