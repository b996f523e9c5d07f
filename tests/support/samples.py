"""Small statements whose figures are easy to check by hand."""

from pathlib import Path

ROOT = Path(__file__).parents[2]
BATA = ROOT / "bot" / "data" / "bata_2002-2006.csv"
GALVANOVNA = ROOT / "examples" / "galvanovna_2001-2012.csv"


def small_company(years, name="Vzor s.r.o.", caption="(v tis. Kč)", ico=None):
    """`years` maps a column heading to what differs from a sound company with assets of 1,000 and sales of 2,000.
    Retained earnings balance the sheet."""
    columns = []
    for changes in years.values():
        usual = {
            "fixed": 400,
            "stock": 150,
            "receivables": 300,
            "cash": 150,
            "long": 100,
            "short": 300,
            "sales": 2000,
            "costs": 1300,
            "wages": 500,
            "interest": 10,
        }
        v = usual | changes
        current = v["stock"] + v["receivables"] + v["cash"]
        assets, debt = v["fixed"] + current, v["long"] + v["short"]
        operating = v["sales"] - v["costs"] - v["wages"] - 50
        tax = max(operating - v["interest"], 0) // 5
        profit = operating - v["interest"] - tax
        columns.append(
            {
                "Aktiva celkem": assets,
                "Stálá aktiva": v["fixed"],
                "Oběžná aktiva": current,
                "Zásoby": v["stock"],
                "Krátkodobé pohledávky": v["receivables"],
                "Peněžní prostředky": v["cash"],
                "Pasiva celkem": assets,
                "Vlastní kapitál": assets - debt,
                "Základní kapitál": 100,
                "Výsledek hospodaření minulých let": assets - debt - 100 - profit,
                "Výsledek hospodaření běžného účetního období": profit,
                "Cizí zdroje": debt,
                "Dlouhodobé závazky": v["long"],
                "Dlouhodobé závazky k úvěrovým institucím": v["long"],
                "Krátkodobé závazky": v["short"],
                "Závazky z obchodních vztahů": v["short"],
                "Tržby z prodeje výrobků a služeb": v["sales"],
                "Výkonová spotřeba": v["costs"],
                "Osobní náklady": v["wages"],
                "Odpisy": 50,
                "Provozní výsledek hospodaření": operating,
                "Nákladové úroky": v["interest"],
                "Finanční výsledek hospodaření": -v["interest"],
                "Výsledek hospodaření před zdaněním": operating - v["interest"],
                "Daň z příjmů": tax,
                "Výsledek hospodaření za účetní období": profit,
            }
        )
    lines = [
        name or "",
        f"IČO {ico}" if ico else "",
        f"Rozvaha a výsledovka {caption}",
        ";".join(["Položka", *map(str, years)]),
    ]
    return (
        "\n".join(lines + [";".join([label, *(str(column[label]) for column in columns)]) for label in columns[0]])
        + "\n"
    )


BALANCE_FORM = """ROZVAHA
ke dni 31.12.2023
(v celých tisících Kč)
Vydra s.r.o.
;AKTIVA;Běžné období;Minulé období
;AKTIVA CELKEM;10 000;9 000
B.;Stálá aktiva;4 000;4 200
C.;Oběžná aktiva;6 000;4 800
C.I.;Zásoby;1 000;900
C.II.;Pohledávky;3 000;2 400
C.IV.;Peněžní prostředky;2 000;1 500
;PASIVA;Běžné období;Minulé období
;PASIVA CELKEM;10 000;9 000
A.;Vlastní kapitál;6 000;5 200
A.I.;Základní kapitál;5 200;4 600
A.V.;Výsledek hospodaření běžného účetního období;800;600
B.+C.;Cizí zdroje;4 000;3 800
C.II.;Krátkodobé závazky;4 000;3 800
"""
INCOME_FORM = """VÝKAZ ZISKU A ZTRÁTY
ke dni 31.12.2023
(v celých tisících Kč)
Vydra s.r.o.
;TEXT;Běžné období;Minulé období
I.;Tržby z prodeje výrobků a služeb;20 000;18 000
A.;Výkonová spotřeba;13 600;12 350
D.;Osobní náklady;5 400;4 900
*;Provozní výsledek hospodaření;1 000;750
**;Výsledek hospodaření před zdaněním;1 000;750
L.;Daň z příjmů;200;150
***;Výsledek hospodaření za účetní období;800;600
"""
