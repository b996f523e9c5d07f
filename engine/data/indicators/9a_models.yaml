# The risk score. A term's `points` are read off engine/data/scorecard.csv, along straight lines between its rows.
risk_score:
  name: Rizikové skóre | Risk score
  unit: whole
  band: [27.5, 52.5]  # halves, so that a score as printed is in the zone that it seems to be in
  zones: [low_risk, raised_risk, high_risk]
  better: lower
  formula: >-
    noted(risk_cash_to_debt + risk_operating_margin + risk_cash_margin + risk_profit_to_short_debt + risk_quick_cover
    + risk_cash_cover + risk_short_debt_days + risk_reserves + risk_past_results, score_not_czech)
  requires: {total_sales > 0: no_sales, total_assets > 0: no_assets, is_holding + is_dormant == 0: not_trading, months >= 6: period_too_short}
  meaning: Od 0 do 100 bodů, vyšší je horší. Říká, jak moc se firma podobá těm, které do roka zkrachovaly. Není to pravděpodobnost. | From 0 to 100 points, and higher is worse. It says how much the company resembles those that failed within a year. It is no probability.
  source: Fitted by this project on Polish companies (Tomczak 2016, UCI, CC BY 4.0)
  words: skóre rizika, rizikovost, risk rating, riskiness

score_cash_flow: {name: Roční zisk s odpisy | A year's profit plus depreciation, unit: amount, helper: true, formula: "annual(either(gross_cash_flow, net_profit))"}
score_short_debt: {name: Krátkodobé dluhy ve skóre | Short-term debts in the score, unit: amount, helper: true, formula: "max(outside_short_debt, total_assets / 1000)"}

risk_cash_to_debt:
  name: Zisk s odpisy k dluhům | Profit plus depreciation to debts
  points: {of: "score_cash_flow / max(outside_debt, total_assets / 1000)", unit: whole_percent, better: higher, needed: true}
risk_operating_margin:
  name: Provozní zisk k obratu | Operating profit to turnover
  points: {of: volume_margin, unit: percent, better: higher}
risk_cash_margin:
  name: Zisk s odpisy k obratu | Profit plus depreciation to turnover
  points: {of: score_cash_flow / annual(business_volume), unit: percent, better: higher}
risk_profit_to_short_debt:
  name: Provozní zisk ke krátkodobým dluhům | Operating profit to short-term debts
  points: {of: annual(operating_result) / score_short_debt, unit: whole_percent, better: higher}
risk_quick_cover:
  name: Peníze a pohledávky ke krátkodobým dluhům | Cash and receivables to short-term debts
  points: {of: (current_receivables + ready_money) / score_short_debt, unit: whole_percent, better: higher}
risk_cash_cover:
  name: Peníze ke krátkodobým dluhům | Cash to short-term debts
  points: {of: (ready_money + cash_with_group) / score_short_debt, unit: whole_percent, better: higher}
risk_short_debt_days:
  name: Krátkodobé dluhy ve dnech obratu | Short-term debts in days of turnover
  points: {of: 360 * outside_short_debt / annual(business_volume), unit: days, better: lower}
risk_reserves:
  name: Kapitál nad základní k majetku | Equity above share capital to assets
  points: {of: (equity + owner_funding - share_capital) / (total_assets - prepaid_jobs), unit: whole_percent, better: higher}
risk_past_results:
  name: Výsledky minulých let k majetku | Past years' results to assets
  points: {of: "(retained_earnings + either(profit_funds, 0)) / (total_assets - prepaid_jobs)", unit: whole_percent, better: higher}
