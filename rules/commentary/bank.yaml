# For a bank: figures, with no judgement and no advice.
for_a_lender:
  - {figure: current_ratio, subject: Běžná likvidita | The current ratio, ending: a}
  - {figure: debt_ratio, subject: Celková zadluženost | The debt ratio, ending: a}
  - {figure: ebitda_margin, subject: Marže EBITDA | The EBITDA margin, ending: a}
  - {when: [receivables_days > 3], figure: receivables_days, ending: a}

debt_service:
  - say: Roční EBITDA bez jednorázových vlivů a po dani činí {cash_for_debt}, úroky a splátky jistiny {debt_service}. | A year's EBITDA without one-offs and after tax is {cash_for_debt}, and interest and principal come to {debt_service}.
  - {figure: debt_service_cover, subject: Krytí splátek | Debt service cover, ending: o}
  - first:
      - {when: [kind_landlord], figure: loan_to_value, subject: Poměr úvěrů k hodnotě nemovitostí | Loan to value}
      - {when: [financial_debt > 0], unless: [kind_landlord], figure: loans_to_ebitda, subject: Poměr úvěrů k EBITDA | The ratio of loans to EBITDA}

# Whatever the rules make of them. Each is one sentence.
always_disclosed:
  - &negative_equity {when: [equity < 0], say: "Vlastní kapitál je záporný ({equity}). | Equity is negative ({equity})."}
  - &loss {when: [period_result < 0], say: "Poslední období skončilo ztrátou {-period_result}. | The latest period ended in a loss of {-period_result}."}
  - &overdue {when: [overdue_liabilities > 0], say: "Závazky po splatnosti činí {overdue_liabilities}. | Overdue liabilities are {overdue_liabilities}."}
  - &uncovered
    when: [net_working_capital < 0]
    say: Krátkodobé závazky ({short_term_liabilities}) převyšují oběžná aktiva o {-net_working_capital}. | Short-term liabilities ({short_term_liabilities}) exceed current assets by {-net_working_capital}.
  - &owes_owners
    when: [all_owner_loans > 0.02 * total_assets]
    say: Závazky k vlastníkům a skupině činí {all_owner_loans}, tedy {all_owner_loans / debt:percent} všech dluhů. | Debts to the owners and the group are {all_owner_loans}, or {all_owner_loans / debt:percent} of all debts.
  - &owed_by_owners
    when: [related_receivables > 0.02 * total_assets]
    say: Pohledávky za vlastníky a skupinou činí {related_receivables}, tedy {related_receivables / total_assets:percent} aktiv. | Receivables from the owners and the group are {related_receivables}, or {related_receivables / total_assets:percent} of assets.
  - &one_offs
    when: [one_off_profit > 0.2 * abs(profit_before_tax)]
    say: Výsledek před zdaněním ({profit_before_tax}) zahrnuje jednorázové výnosy {one_off_profit}. | The result before tax ({profit_before_tax}) includes one-off gains of {one_off_profit}.
  - &bad_debts
    when: [illiquid_receivables > 0]
    say: Nedobytné pohledávky činí {illiquid_receivables}. | Uncollectable receivables are {illiquid_receivables}.

# A warning as a plain fact, under its rule's id. One with no wording here gives its own title and figures.
fact_negative_equity: [*negative_equity]
fact_loss: [*loss]
fact_overdue_debts: [*overdue]
fact_uncovered_debt: [*uncovered]
fact_depends_on_owner_loans: [*owes_owners]
fact_lends_to_owners: [*owed_by_owners]
fact_profit_from_one_offs: [*one_offs]
fact_repeated_losses: &earlier_loss
  - say: Ztrátou skončilo i období předchozí ({-prev(period_result)}). | The period before also ended in a loss ({-prev(period_result)}).
fact_half_capital_lost:
  - first:
      - *negative_equity
      - say: Vlastní kapitál ({equity}) je nižší než polovina základního kapitálu s ážiem ({share_capital + either(share_premium, 0):amount}). | Equity ({equity}) is under half of share capital and premium ({share_capital + either(share_premium, 0):amount}).
fact_board_must_call_meeting:
  - say: Neuhrazené ztráty činí {-(retained_earnings + current_year_result):amount} při základním kapitálu {share_capital}. | Accumulated losses are {-(retained_earnings + current_year_result):amount}, against share capital of {share_capital}.
fact_current_ratio_low:
  - say: Běžná likvidita je {current_ratio}, pod obvyklým minimem {current_ratio.low}. | The current ratio is {current_ratio}, below the usual minimum of {current_ratio.low}.
fact_quick_ratio_low:
  - say: Pohotová likvidita je {quick_ratio}, pod obvyklým minimem {quick_ratio.low}. | The quick ratio is {quick_ratio}, below the usual minimum of {quick_ratio.low}.
fact_cash_ratio_low:
  - say: Peníze ({ready_money}) kryjí {cash_ratio:percent} krátkodobých závazků. | Cash ({ready_money}) covers {cash_ratio:percent} of short-term liabilities.
fact_liquidity_tied_in_inventory:
  - say: Zásoby tvoří {inventories / working_assets:percent} oběžných aktiv. | Inventories make {inventories / working_assets:percent} of current assets.
fact_high_debt:
  - say: Cizí zdroje ({debt}) odpovídají {debt_ratio} aktiv. | Liabilities ({debt}) equal {debt_ratio} of assets.
fact_interest_cover_low: &interest
  - say: Výsledek před úroky a zdaněním je {ebit}, nákladové úroky {interest_expense}. | Earnings before interest and tax are {ebit}, and interest expense is {interest_expense}.
fact_leverage_against_owner: *interest
fact_golden_balance_broken:
  - when: [golden_balance_margin < 0]
    say: Stálá aktiva převyšují dlouhodobý kapitál o {-golden_balance_margin}. | Fixed assets exceed long-term capital by {-golden_balance_margin}.
fact_long_assets_on_short_loans:
  - say: Stálá aktiva vzrostla o {fixed_assets - prev(fixed_assets):amount} a krátkodobé závazky o {short_term_liabilities - prev(short_term_liabilities):amount}. | Fixed assets grew by {fixed_assets - prev(fixed_assets):amount}, and short-term liabilities by {short_term_liabilities - prev(short_term_liabilities):amount}.
fact_weak_cash_generation:
  - say: Výsledek s odpisy činí {gross_cash_flow} při dluzích {debt}. | The result plus depreciation is {gross_cash_flow}, against debts of {debt}.
fact_debt_beyond_cash_flow:
  - say: Čistý dluh činí {net_debt} při roční EBITDA {annual(ebitda)}. | Net debt is {net_debt}, against a year's EBITDA of {annual(ebitda)}.
fact_growth_outruns_financing:
  - say: Tržby vzrostly o {sales_growth} a zadluženost z {prev(debt_ratio)} na {debt_ratio}. | Sales grew by {sales_growth}, and the debt ratio from {prev(debt_ratio)} to {debt_ratio}.
fact_dividends_beyond_means:
  - say: Výplaty vlastníkům a jiné úbytky kapitálu činily {either(dividends_paid, opening(equity) + net_profit - equity):amount} při výsledku {net_profit}. | Payouts and other reductions of equity were {either(dividends_paid, opening(equity) + net_profit - equity):amount}, against a result of {net_profit}.
fact_profitability_declining:
  - say: Rentabilita aktiv klesla za dvě období z {prev(prev(roa))} na {roa}. | Return on assets fell from {prev(prev(roa))} to {roa} over two periods.
fact_costs_outpace_sales: &margin
  - {figure: operating_margin, subject: Provozní marže | The operating margin, ending: a}
fact_margin_erosion: *margin
fact_growth_without_profit:
  - say: Provozní výsledek klesl za dvě období z {prev(prev(operating_result))} na {operating_result}, ačkoli tržby rostly. | The operating result fell from {prev(prev(operating_result))} to {operating_result} over two periods, though sales grew.
fact_wages_outrun_value_added: [{figure: personnel_to_value_added}]
fact_operations_lose_money:
  - say: Provozní výsledek je záporný ({operating_result}). | The operating result is negative ({operating_result}).
fact_roe_below_risk_free:
  - say: Rentabilita vlastního kapitálu ({roe}) je nižší než výnos státních dluhopisů ({risk_free_rate}). | Return on equity ({roe}) is below the yield of government bonds ({risk_free_rate}).
fact_sales_falling: [{figure: total_sales, ending: y}]
fact_inventory_outgrows_sales: [{figure: inventory_days, ending: a}]
fact_receivables_outgrow_sales: [{figure: receivables_days, ending: a}]
fact_suppliers_as_bank:
  - say: Závazky k dodavatelům ({trade_payables}) odpovídají tržbám za {trade_payables_days}. | Trade payables ({trade_payables}) equal {trade_payables_days} of sales.
fact_profit_without_cash:
  - say: Provozní cash flow činí {cash_flow} při zisku {net_profit}. | Operating cash flow is {cash_flow}, against a profit of {net_profit}.
fact_models_warn:
  - say: Z hlavních bankrotních modelů (spočteno {models_known}) je v pásmu ohrožení {models_in_distress}. | Of the main bankruptcy models ({models_known} computed), the distress zone holds {models_in_distress}.
fact_instalments_not_covered: &cover
  - say: Krytí úroků a splátek (DSCR) je {debt_service_cover}. | The cover of interest and principal (DSCR) is {debt_service_cover}.
fact_instalments_barely_covered: *cover
fact_property_heavily_mortgaged:
  - say: Úvěry ({financial_debt}) odpovídají {loan_to_value} hodnoty nemovitostí. | Loans ({financial_debt}) equal {loan_to_value} of the property's value.
fact_owners_cover_deficit: [*negative_equity]
fact_deep_losses: *earlier_loss
fact_insurance_arrears:
  - say: Závazky ze sociálního a zdravotního pojištění činí {insurance_payables}, víc než odpovídá jednomu měsíci. | Social and health insurance payable is {insurance_payables}, more than one month's worth.
fact_wage_arrears:
  - say: Závazky k zaměstnancům činí {employee_payables}, víc než odpovídá jedné výplatě. | Payables to employees are {employee_payables}, more than one month's pay.
fact_tax_arrears:
  - say: Daňové závazky a dotace činí {tax_payables}, víc než odpovídá dani z příjmů a čtvrtletní DPH. | Taxes and subsidies payable are {tax_payables}, more than income tax and a quarter's VAT would give.
fact_profit_not_from_sales:
  - say: Ostatní provozní výnosy ({other_operating_revenues}) převyšují zisk před zdaněním ({profit_before_tax}). | Other operating income ({other_operating_revenues}) exceeds profit before tax ({profit_before_tax}).
fact_bad_receivables: [*bad_debts]
fact_stock_piling_up: [{figure: inventory_days, ending: a}]
fact_collection_slowing: [{figure: receivables_days, ending: a}]
fact_risk_score_high:
  - say: Statistické rizikové skóre je {risk_score} ze 100, nad mezí {risk_score.high}; vychází z polských firem a není to pravděpodobnost. | The statistical risk score is {risk_score} out of 100, above the limit of {risk_score.high}; it rests on Polish companies and is no probability.
fact_doubtful_data:
  - say: Některé z hlavních údajů součty ve výkazech nepotvrzují; uvádějí je poznámky k datům. | The statements' sums do not confirm some of the main figures; the notes on the data list them.
