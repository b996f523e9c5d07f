# What the owners can take out, and what a buyer might pay.
free_funds:
  name: Fondy, které lze rozdělit, dovolí-li to stanovy | Funds that the articles may free
  unit: amount
  helper: true
  # An advance on interim statements may draw only on funds made from profit.
  formula: >-
    max(either(statutory_funds, 0), 0)
    + where(months >= 12, max(either(other_capital_funds, 0) + either(share_premium, 0), 0), 0)
payout_ceiling:
  name: Zákonný strop výplaty | Legal ceiling on a payout
  unit: amount
  formula: >-
    max(min(retained_earnings + current_year_result + either(advance_distribution, 0) + free_funds
    - either(development_results, 0),
    equity - share_capital - either(profit_funds, 0) + max(either(statutory_funds, 0), 0)), 0)
  meaning: Zisky po odečtení ztrát a nákladů na vývoj, s fondy, které nemusí být vázané. Zda je lze rozdělit, určují stanovy. | Profits less losses and development costs, with the funds that need not be tied. The articles decide whether those can be distributed.
  source: Corporations Act 90/2012, sections 34, 35 and 40
payout_capacity:
  name: Únosná výplata vlastníkům | Payout capacity
  unit: amount
  better: higher
  formula: max(min(payout_ceiling, spare_cash), 0)
  meaning: Menší ze zákonného stropu a peněz nad rezervu, před srážkovou daní. | The lesser of the legal ceiling and the cash above the reserve, before withholding tax.
  source: Corporations Act 90/2012, sections 34, 35 and 40; this project's judgement
  words: únosná výplata, payout capacity
withholding_rate:
  name: Srážková daň z podílu na zisku | Withholding tax on a payout
  unit: percent
  helper: true
  formula: "0.15"
  source: Income Tax Act 586/1992, section 36(2), as of 2025

effective_tax_rate:
  name: Efektivní daňová sazba | Effective tax rate
  unit: percent
  formula: income_tax / profit_before_tax
  requires: {profit_before_tax > 0: no_profit}
  meaning: Jakou část účetního zisku odnesla daň. Od zákonné sazby ji vzdalují nedaňové náklady, osvobozené výnosy a ztráty minulých let. | The part of accounting profit that tax took. Non-deductible costs, exempt income and past losses move it from the statutory rate.
  words: efektivní sazba, efektivní daň, efektivní zdanění, effective tax

claims_before_owners:
  name: Čistý dluh včetně půjček od vlastníků | Net debt with owners' loans
  unit: amount
  helper: true
  formula: loans_owed - ready_money + all_owner_loans - either(related_receivables, 0)
net_asset_value:
  name: Účetní hodnota firmy | Net asset value
  unit: amount
  helper: true
  formula: equity + hidden_property_gain
break_up_value:
  name: Hodnota při rozprodeji | Break-up value
  unit: amount
  helper: true
  formula: net_asset_value - soft_assets - 0.5 * (total_assets + hidden_property_gain - soft_assets - either(ready_money, 0))
required_return:
  name: Výnos, který čeká kupující | Return that a buyer expects
  unit: percent
  helper: true
  formula: either(cost_of_equity, 0.15)
profit_to_capitalise:
  name: Běžný čistý zisk | Ordinary net profit
  unit: amount
  helper: true
  formula: either(ordinary_net_profit, annual(period_result))
capitalised_earnings:
  name: Kapitalizovaný zisk | Capitalised earnings
  unit: amount
  helper: true
  formula: profit_to_capitalise / required_return
  requires: {profit_to_capitalise > 0: no_profit}
low_multiple:
  name: Dolní násobek | Low multiple
  unit: times
  helper: true
  formula: where(is_landlord == 1, rent_multiple.low, worth_multiple.low)
high_multiple:
  name: Horní násobek | High multiple
  unit: times
  helper: true
  formula: where(is_landlord == 1, rent_multiple.high, worth_multiple.high)
worth_by_low_multiple:
  name: Hodnota při dolním násobku | Worth at the low multiple
  unit: amount
  helper: true
  formula: low_multiple * max(ordinary_ebitda, 0) - claims_before_owners
  requires: {is_holding == 0: lives_on_dividends}
worth_by_high_multiple:
  name: Hodnota při horním násobku | Worth at the high multiple
  unit: amount
  helper: true
  formula: high_multiple * max(ordinary_ebitda, 0) - claims_before_owners
  requires: {is_holding == 0: lives_on_dividends}
worth_low:
  name: Hodnota firmy, dolní odhad | Worth of the company, low estimate
  unit: amount
  better: higher
  formula: >-
    max(break_up_value, 0, either(where(ordinary_ebitda > 0, worth_by_low_multiple, 0),
    min(capitalised_earnings, net_asset_value), 0))
  requires: {known(period_result) > 0: no_result}
  meaning: Trojnásobek běžné EBITDA (u pronájmu dvanáctinásobek) bez čistého dluhu, nejméně však výnos z rozprodeje majetku za polovinu. Není to znalecký posudek. | Three times ordinary EBITDA (twelve for let property) less net debt, but at least what selling the assets at half price would leave. It is no expert valuation.
  source: This project's judgement
worth_high:
  name: Hodnota firmy, horní odhad | Worth of the company, high estimate
  unit: amount
  better: higher
  formula: >-
    max(net_asset_value, 0, either(capitalised_earnings - all_owner_loans, 0),
    either(where(ordinary_ebitda > 0, worth_by_high_multiple, 0), 0))
  requires: {known(period_result) > 0: no_result}
  meaning: Šestinásobek běžné EBITDA (u pronájmu osmnáctinásobek) bez čistého dluhu, nejméně však vlastní kapitál a kapitalizovaný zisk. Není to znalecký posudek. | Six times ordinary EBITDA (eighteen for let property) less net debt, but at least book equity and capitalised earnings. It is no expert valuation.
  source: This project's judgement
