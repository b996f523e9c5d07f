# A sheet's name may have 31 characters, and no apostrophe.
statements: Výkazy | Statements
inputs: Další vstupy | Other inputs
indicators: Ukazatele | Indicators
models: Modely | Models
steps: Mezivýpočty | Workings
charts: Grafy | Charts
other_rows: Další řádky, které vzorce čtou | Other rows that the formulas read
facts: Údaje mimo výkazy, sazby a meze | Facts beyond the statements, rates and limits
checks: Kontroly (mají být nula) | Checks (should be zero)
check_sides: Aktiva − pasiva | Assets − equity and liabilities
check_results: Výsledek v rozvaze − ve výsledovce | The result in the balance sheet − in profit and loss
remark: Poznámka k původní hodnotě {period} | Note on the original value for {period}
how: Jak se sešitem pracovat | How to use the workbook
how_text: Modrá čísla na žlutém podkladu jsou vstupy; součty, ukazatele, plán a grafy se po jejich změně přepočítají. Pomlčka znamená neznámou hodnotu, prázdná buňka nulu. Co v součtu nevysvětlí jeho řádky, stojí ve vzorci jako konstanta. Texty na tomto listu platí pro původní čísla. | Blue figures on yellow are inputs; totals, indicators, the plan and the charts recalculate when they change. A dash is an unknown value, and an empty cell is zero. Whatever a total's rows leave unexplained stands in its formula as a constant. The texts on this sheet hold for the original figures.
plan: Plán | Plan
planned_results: Plán tržeb a zisku | Planned sales and profit
planned_cash: Plán peněz, úvěrů a kapitálu | Planned cash, loans and equity
