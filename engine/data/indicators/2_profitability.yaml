roe:
  name: Rentabilita vlastního kapitálu (ROE) | Return on equity (ROE)
  unit: percent
  better: higher
  formula: annual(period_result) / equity
  requires: {equity > 0: negative_equity}
  meaning: Kolik vlastníkům ročně vynášejí peníze, které ve firmě mají. Mělo by to být víc než u státních dluhopisů. | What the owners earn a year on their money in the company. It should beat government bonds.
  words: rentabilita, výnosnost vlastního kapitálu, návratnost vlastního kapitálu, výnos pro vlastníky, ziskovost, profitability, return to owners
roa:
  name: Rentabilita aktiv (ROA) | Return on assets (ROA)
  unit: percent
  better: higher
  formula: annual(ebit) / total_assets
  requires: {total_assets > 0: no_assets}
  meaning: Kolik vydělá každá koruna majetku, ať ji financuje kdokoli. | What the assets earn, whoever finances them.
  words: ROI, rentabilita celkového kapitálu, výnosnost aktiv, návratnost aktiv, výnosnost majetku, rentabilita majetku, návratnost investic, return on investment
roa_after_tax:
  name: Čistá rentabilita aktiv | Return on assets after tax
  unit: percent
  better: higher
  formula: annual(period_result) / total_assets
  requires: {total_assets > 0: no_assets}
  meaning: Čistý zisk na korunu majetku. | Net profit per unit of assets.
roce:
  name: Rentabilita dlouhodobého kapitálu (ROCE) | Return on capital employed (ROCE)
  unit: percent
  better: higher
  formula: annual(ebit) / long_term_capital
  requires: {long_term_capital > 0: negative_capital}
  meaning: Kolik vynáší kapitál, který do firmy dlouhodobě vložili vlastníci a věřitelé. | What the long-term capital of owners and lenders earns.
  words: rentabilita investovaného kapitálu
net_margin:
  name: Čistá marže | Net margin
  unit: percent
  better: higher
  formula: net_profit / total_sales
  requires: {total_sales > 0: no_sales}
  meaning: Kolik z tržeb zůstane jako čistý zisk. | How much of sales remains as net profit.
  words: marže, zisková marže, rentabilita tržeb, ROS, margin, profit margin, return on sales
ebit_margin:
  name: Marže EBIT | EBIT margin
  unit: percent
  better: higher
  formula: ebit / total_sales
  requires: {total_sales > 0: no_sales}
  meaning: Kolik z tržeb zůstane před úroky a daní. | How much of sales remains before interest and tax.
operating_margin:
  name: Provozní marže | Operating margin
  unit: percent
  better: higher
  formula: operating_result / total_sales
  requires: {total_sales > 0: no_sales}
  meaning: Kolik z tržeb zůstane po provozních nákladech. | How much of sales remains after operating costs.
ebitda_margin:
  name: Marže EBITDA | EBITDA margin
  unit: percent
  better: higher
  formula: ebitda / total_sales
  requires: {total_sales > 0: no_sales}
  meaning: Kolik z tržeb zůstane před odpisy, úroky a daní. | How much of sales remains before depreciation, interest and tax.
goods_margin:
  name: Marže na zboží | Margin on goods
  unit: percent
  better: higher
  formula: (sales_goods - cost_of_goods) / sales_goods
  requires: {sales_goods > 0: no_goods}
  meaning: Kolik z prodejní ceny zboží zůstane po zaplacení nákupu. | How much of the selling price of goods remains after buying them.
  words: obchodní marže, hrubá marže, gross margin, trade margin
cost_ratio:
  name: Nákladovost | Cost ratio
  unit: percent
  better: lower
  formula: 1 - net_margin
  meaning: Kolik z tržeb spotřebují náklady. | How much of sales the costs consume.
value_added:
  name: Přidaná hodnota | Value added
  unit: amount
  better: higher
  formula: either(total_output - production_consumption, printed_value_added)
  meaning: Co firma přidá k nakoupenému zboží, materiálu a službám. Platí se z ní mzdy, odpisy i zisk. | What the company adds to the goods, materials and services it buys. It pays for wages, depreciation and profit.
nopat:
  name: Provozní zisk po zdanění (NOPAT) | Net operating profit after tax (NOPAT)
  unit: amount
  better: higher
  formula: ebit - max(ebit, 0) * tax_rate
  meaning: Zisk po dani, kdyby firma neměla žádný dluh. | Profit after tax if the company had no debt.
personnel_to_value_added:
  name: Podíl osobních nákladů na přidané hodnotě | Personnel costs to value added
  unit: percent
  better: lower
  formula: personnel_costs / value_added
  requires: {value_added > 0: no_value_added}
  meaning: Kolik z přidané hodnoty spotřebují mzdy a odvody. | How much of value added goes on wages and contributions.
value_added_per_employee:
  name: Přidaná hodnota na zaměstnance | Value added per employee
  unit: amount
  better: higher
  formula: annual(value_added) / employees
  meaning: Produktivita práce za rok. | Labour productivity for a year.
  words: produktivita, productivity
sales_per_employee:
  name: Tržby na zaměstnance | Sales per employee
  unit: amount
  better: higher
  formula: annual(total_sales) / employees
  meaning: Roční tržby na jednoho člověka. | A year's sales for each person.
  words: tržby na hlavu, tržby na osobu, obrat na zaměstnance, obrat na hlavu, revenue per head, sales per person
cost_per_employee:
  name: Osobní náklady na zaměstnance | Personnel costs per employee
  unit: amount
  formula: annual(personnel_costs) / employees
  meaning: Kolik firmu ročně stojí jeden člověk i s odvody. | What one person costs the company a year, with contributions.
  words: náklady na zaměstnance, mzdy na hlavu, cost per head
eva:
  name: Ekonomická přidaná hodnota (EVA) | Economic value added (EVA)
  unit: amount
  band: [0, null]
  better: higher
  formula: (roe - cost_of_equity) * equity
  meaning: Zisk nad výnos, který vlastníci požadují. Náklady vlastního kapitálu zadává uživatel. | Profit above the return that the owners require. The user gives the cost of equity.
  source: Ministry of Industry and Trade (INFA), as printed by finanalysis.cz
tax_burden:
  name: Daňová redukce zisku | Tax burden
  unit: ratio
  formula: net_profit / profit_before_tax
  meaning: Jaká část zisku zůstane po dani. Činitel Du Pontova rozkladu. | The part of profit left after tax. A Du Pont factor.
interest_reduction:
  name: Úroková redukce zisku | Interest reduction of profit
  unit: ratio
  formula: profit_before_tax / ebit
  meaning: Jaká část zisku zůstane po úrocích. Činitel Du Pontova rozkladu. | The part of profit left after interest. A Du Pont factor.
