# A sentence that judges waits for its rule, so that a report never disagrees with the diagnosis.
liquidity:
  - {figure: current_ratio, subject: Běžná likvidita | The current ratio, ending: a, tell: [why]}
  - {figure: quick_ratio, subject: Pohotová likvidita | The quick ratio, ending: a}
  - {figure: cash_ratio, subject: Okamžitá likvidita | The cash ratio, ending: a}
  - first:
      - when: [short_term_liabilities == 0]
        say: Krátkodobé závazky firma nemá. | The company has no short-term liabilities.
      - when: [uncovered_debt]
        say: Oběžný majetek na dluhy splatné do roka nestačí, takže firma závisí na trpělivosti věřitelů. | Current assets fall short of the debts due within a year, so the company depends on its creditors' patience.
      - when: [liquidity_tied_in_inventory]
        say: "Rozdíl mezi běžnou a pohotovou likviditou tvoří zásoby: platební schopnost závisí na tom, jak rychle se prodají. | Inventories make the gap between the current and the quick ratio: the ability to pay depends on how fast they sell."
      - when: [idle_cash]
        say: Peněz je víc, než provoz potřebuje. Je to bezpečné, ale snižuje to výnos kapitálu. | There is more cash than operations need. That is safe, but it lowers the return on capital.
      - when: [liquidity_strong]
        say: Krátkodobé dluhy firma zaplatí i bez prodeje zásob. | The company can pay its short-term debts without selling stock.
      - when: [cash_ratio_low]
        say: Placení závazků tak závisí na včasném inkasu pohledávek. | Paying debts thus depends on collecting receivables on time.

liquidity_chart:
  - {figure: current_ratio, subject: Běžná likvidita | The current ratio, ending: a, over: history}
  - {figure: net_working_capital, over: history, tell: [course]}
  - first:
      - when: [net_working_capital > 0]
        say: Dnešní rezerva odpovídá {net_working_capital / annual(total_sales):percent} ročních tržeb. | Today's cushion equals {net_working_capital / annual(total_sales):percent} of a year's sales.
      - when: [net_working_capital < 0]
        say: Záporná hodnota znamená, že krátkodobé dluhy financují i něco jiného než oběžný majetek. | A negative value means that short-term debts finance more than the current assets.

profitability:
  - {figure: roa, subject: Rentabilita aktiv | Return on assets, ending: a, tell: [why]}
  - {figure: roe, subject: Rentabilita vlastního kapitálu | Return on equity, ending: a}
  - first:
      - when: [roe < risk_free_rate]
        say: Vlastníci tak získali méně, než bez rizika nesly státní dluhopisy ({risk_free_rate}). | The owners thus earned less than risk-free government bonds paid ({risk_free_rate}).
      - when: [roe < risk_free_rate + 0.03]
        say: Státní dluhopisy nesly {risk_free_rate}, takže odměna za riziko podnikání je malá. | Government bonds paid {risk_free_rate}, so the reward for the risk of the business is small.
      - when: [roe > 0]
        say: Pro srovnání, státní dluhopisy nesly {risk_free_rate}. | For comparison, government bonds paid {risk_free_rate}.
  - {figure: ebitda_margin, subject: Marže EBITDA | The EBITDA margin, ending: a}
  - when: [sales_goods > total_sales / 2]
    figure: goods_margin
    subject: Marže na zboží | The margin on goods
    ending: a
  - when: [profit_from_one_offs]
    say: Bez jednorázových položek by firma byla ve ztrátě, takže ukazatele její výkonnost nadhodnocují. | Without one-off items the company would be in loss, so these ratios overstate its performance.

profitability_chart:
  - {figure: operating_margin, subject: Provozní marže | The operating margin, ending: a, over: history, tell: [course]}
  - {figure: roe, subject: Rentabilita vlastního kapitálu | Return on equity, ending: a, over: history}
  - when: [total_sales > 0]
    say: Jeden procentní bod marže má hodnotu {annual(total_sales) / 100:amount} ročně. | One percentage point of margin is worth {annual(total_sales) / 100:amount} a year.
  - when: [profitability_declining]
    say: Rentabilita aktiv klesá už druhé období, nejde tedy o jednorázový výkyv. | Return on assets has fallen for two periods running, so this is no passing swing.

du_pont:
  - say: Rentabilita vlastního kapitálu ({roe}) je součinem čisté marže ({net_margin}), poměru tržeb k aktivům ({sales_to_assets}) a finanční páky ({equity_multiplier}). | Return on equity ({roe}) is the product of the net margin ({net_margin}), sales to assets ({sales_to_assets}) and the equity multiplier ({equity_multiplier}).
  - when: [ebit > 0, profit_before_tax > 0, net_profit > 0, interest_expense > 0, tax_burden <= 1]
    say: Ze zisku před úroky a daní zbývá po úrocích {interest_reduction:percent} a z toho po dani {tax_burden:percent}. | Of earnings before interest and tax, {interest_reduction:percent} is left after interest, and {tax_burden:percent} of that after tax.
  - first:
      - when: [net_profit < 0, equity_multiplier > 1.05]
        say: Při ztrátě páka její dopad na vlastníky násobí. | With a loss, leverage multiplies its impact on the owners.
      - when: [leverage_effect > 1]
        say: Ziskový účinek páky je {leverage_effect}, dluh tedy výnos vlastníků zvyšuje. | The leverage effect is {leverage_effect}, so debt lifts the owners' return.
      - when: [leverage_effect < 1]
        say: Ziskový účinek páky je {leverage_effect}, dluh tedy výnos vlastníků snižuje. | The leverage effect is {leverage_effect}, so debt lowers the owners' return.

du_pont_change:
  - {figure: roe, subject: Rentabilita vlastního kapitálu | Return on equity, ending: a, tell: [why, course]}
  - say: Vlivy jsou určeny funkcionální metodou, která nezávisí na pořadí činitelů a platí i při ztrátě. | The effects come from the functional method, which does not depend on the order of the factors and holds for a loss too.

activity:
  - {figure: asset_turnover}
  - {when: [inventory_days > 3], figure: inventory_days, ending: a, tell: [why]}
  - {when: [receivables_days > 3], figure: receivables_days, ending: a, tell: [why]}
  - {figure: payables_days, ending: a}
  - when: [customers_pay_slower]
    say: Obchodní pohledávky jsou vyšší než obchodní závazky, firma tedy své odběratele úvěruje. | Trade receivables exceed trade payables, so the company gives its customers more credit than it gets.
  - when: [suppliers_as_bank]
    say: Provoz z velké části financují dodavatelé. | Suppliers finance much of the operations.

activity_chart:
  - {figure: cash_cycle_days, subject: Obratový cyklus peněz | The cash conversion cycle, tell: [why, course]}
  - first:
      - when: [cash_cycle_days > 0]
        say: Po dobu cyklu financuje firma provoz sama; každý den váže {daily_turnover}. | For the length of the cycle the company finances operations itself; each day ties up {daily_turnover}.
      - when: [cash_cycle_days < 0]
        say: Záporný cyklus znamená, že provozní závazky převyšují zásoby s pohledávkami. | A negative cycle means that operating liabilities exceed stock and receivables together.

debt:
  - {figure: debt_ratio, subject: Celková zadluženost | The debt ratio, ending: a, tell: [why, course]}
  - first:
      - when: [interest_expense == 0]
        say: Úroky firma neplatí. | The company pays no interest.
      - when: [ebit < 0, interest_expense > 0]
        say: Výsledek je záporný už před úroky, takže z nich ({interest_expense}) nepokryje nic. | The result is negative even before interest, so it covers none of it ({interest_expense}).
      - {figure: interest_cover, ending: o}
  - first:
      - when: [financial_debt > 0, net_debt <= 0]
        say: Peníze převyšují úvěry, čistý dluh je tedy záporný. | Cash exceeds the loans, so net debt is negative.
      - when: [net_debt > 0]
        say: Úvěry po odečtení peněz ({net_debt}) odpovídají {net_debt_to_ebitda}násobku roční EBITDA. | Loans less cash ({net_debt}) equal {net_debt_to_ebitda} times a year's EBITDA.
  - first:
      - when: [negative_equity]
        say: Dluhy převyšují majetek, takže celé riziko nesou věřitelé. | Debts exceed assets, so the creditors bear all the risk.
      - when: [depends_on_owner_loans]
        say: Velkou část dluhů tvoří půjčky od vlastníků nebo skupiny. | Much of the debt is owed to the owners or the group.
      - when: [high_debt]
        unless: [debts_covered_by_cash]
        say: Na špatný rok zbývá malá rezerva. | Little is left in reserve for a bad year.

cash_flow:
  - {figure: cash_flow, ending: o, tell: [course]}
  - first:
      - when: [cash_flow <= 0, debt > 0]
        say: Provoz tedy na splácení dluhů nevytvořil nic. | Operations thus generated nothing to repay debts.
      - when: [debt > 0]
        say: Tímto tempem by splacení všech dluhů trvalo {debt_repayment_years}. | At this rate, repaying all debts would take {debt_repayment_years}.
  - {figure: gross_cash_flow}
  - when: [profit_without_cash]
    say: Zisk se v peníze neproměnil, zůstal vázán v provozu. | The profit did not turn into cash; it stayed tied up in operations.

market:
  - {figure: eps, subject: Zisk na akcii | Earnings per share}
  - {figure: book_value_per_share, ending: a}
  - say: Akcie stojí {price_earnings}násobek ročního zisku. | A share costs {price_earnings} times a year's earnings.
  - when: [dividends_paid > 0]
    say: Vlastníkům firma vyplatila {dividends_paid}. | The company paid its owners {dividends_paid}.
  - when: [dividends_paid > 0]
    say: To je {payout_ratio} zisku za období. | That is {payout_ratio} of the period's profit.

golden_rules:
  - first:
      - when: [golden_balance_margin >= 0]
        say: "Zlaté bilanční pravidlo platí: dlouhodobý kapitál převyšuje dlouhodobý majetek o {golden_balance_margin}. | The golden balance rule holds: long-term capital exceeds fixed assets by {golden_balance_margin}."
      - say: "Zlaté bilanční pravidlo neplatí: ke krytí dlouhodobého majetku chybí {-golden_balance_margin} dlouhodobého kapitálu. | The golden balance rule does not hold: long-term capital is {-golden_balance_margin} short of the fixed assets."
  - first:
      - when: [risk_rule_margin >= 0]
        say: Pravidlo vyrovnání rizika platí, protože vlastní kapitál je o {risk_rule_margin} vyšší než dluhy. | The risk rule holds, as equity is {risk_rule_margin} above the debts.
      - say: Pravidlo vyrovnání rizika neplatí, protože dluhy jsou o {-risk_rule_margin} vyšší než vlastní kapitál. | The risk rule does not hold, as debts are {-risk_rule_margin} above equity.
  - first:
      - when: [pari_margin <= 0, equity > 0]
        say: "Pari pravidlo platí: vlastní kapitál nepřesahuje dlouhodobý majetek. | The pari rule holds: equity does not exceed fixed assets."
      - when: [pari_margin <= 0]
        say: Pari pravidlo platí jen formálně, protože vlastní kapitál není kladný. | The pari rule holds only formally, since equity is not positive.
      - say: Pari pravidlo neplatí, vlastní kapitál přesahuje dlouhodobý majetek o {pari_margin}. Není to nebezpečí, jen opatrnější a dražší financování. | The pari rule does not hold, as equity exceeds fixed assets by {pari_margin}. That is no danger, only more cautious and dearer financing.
  - first:
      - when: [growth_rule_margin >= 0]
        say: "Růstové pravidlo platí: tržby se změnily o {sales_growth:change}, dlouhodobý majetek o {fixed_asset_growth:change}. | The growth rule holds: sales changed by {sales_growth:change}, and fixed assets by {fixed_asset_growth:change}."
      - say: "Růstové pravidlo neplatí: dlouhodobý majetek se změnil o {fixed_asset_growth:change}, tržby o {sales_growth:change}. | The growth rule does not hold: fixed assets changed by {fixed_asset_growth:change}, and sales by {sales_growth:change}."

altman_z_private:
  - say: Altmanův model pro firmy mimo burzu sčítá pět vážených poměrů; čím vyšší skóre, tím dál je firma od úpadku. | Altman's model for unlisted companies adds five weighted ratios; the higher the score, the further the company is from failure.
  - {figure: altman_z_private, ending: o, tell: [why, course]}
  - when: [asset_turnover > altman_z_private / 2, altman_z_private > 0]
    say: Přes polovinu skóre tvoří obrat aktiv, takže model firmám s rychlým obratem přeje. | Asset turnover makes over half of the score, so the model favours companies that turn over fast.

in05:
  - say: Index IN05 byl sestaven na českých průmyslových firmách a největší váhu v něm má rentabilita aktiv. | The IN05 index was built on Czech industrial companies, and gives most weight to return on assets.
  - {figure: in05, subject: Index | The index, tell: [why, course]}
  - when: [interest_cover > capped_interest_cover]
    say: Úrokové krytí je v něm omezeno na 9, aby nízké úroky výsledek nezkreslily. | Interest cover is capped at 9 in it, so that low interest does not distort the result.

kralicek:
  - say: Kralickův test známkuje čtyři ukazatele jako ve škole, od 1 do 5. | Kralicek's test grades four ratios from 1 (best) to 5.
  - {figure: kralicek, subject: Výsledná známka | The overall grade, ending: a}
  - first:
      - when: [kralicek_stability < kralicek_earnings]
        say: Finanční stabilita ({kralicek_stability}) je na tom lépe než výnosy ({kralicek_earnings}). | Financial stability ({kralicek_stability}) fares better than earnings ({kralicek_earnings}).
      - when: [kralicek_stability > kralicek_earnings]
        say: Výnosy ({kralicek_earnings}) jsou na tom lépe než finanční stabilita ({kralicek_stability}). | Earnings ({kralicek_earnings}) fare better than financial stability ({kralicek_stability}).
      - when: [kralicek_stability == kralicek_earnings]
        say: Stabilita i výnosy mají stejnou známku. | Stability and earnings have the same grade.

models:
  - when: [models_known > 0]
    say: Z hlavních bankrotních modelů (spočteno {models_known}) je v bezpečném pásmu {models_safe} a v pásmu ohrožení {models_in_distress}. | Of the main bankruptcy models ({models_known} computed), the safe zone holds {models_safe} and the distress zone {models_in_distress}.
  - first:
      - when: [models_disagree]
        say: Neshodnou se, protože každý váží něco jiného. | They disagree, since each weighs something else.
      - when: [models_sliding]
        say: Altmanovo Z′ i IN05 se zhoršují už druhé období. | Both Altman's Z′ and IN05 have worsened for two periods running.
  - say: Modely se často mýlí, proto o celkovém hodnocení žádný z nich nerozhoduje sám. | Models often err, so none of them decides the overall verdict alone.

du_pont_tree:
  - say: Na každých 100 jednotek tržeb připadá výsledek {100 * net_margin:ratio} a majetek {100 / sales_to_assets:whole}, z něhož vlastníci financují {equity_ratio}. | Every 100 of sales comes with a result of {100 * net_margin:ratio} and assets of {100 / sales_to_assets:whole}, of which the owners finance {equity_ratio}.
  - say: Jeden procentní bod čisté marže by rentabilitou vlastního kapitálu pohnul o {sales_to_assets * equity_multiplier / 100:points} | One percentage point of net margin would move return on equity by {sales_to_assets * equity_multiplier / 100:points}.

conclusion:
  - first:
      - when: [period_result < 0, total_sales > 0]
        say: Při tržbách {total_sales} skončila ve ztrátě {-period_result}. | On sales of {total_sales} it made a loss of {-period_result}.
      - when: [total_sales > 0]
        say: Při tržbách {total_sales} dosáhla čistého zisku {period_result}. | On sales of {total_sales} it made a net profit of {period_result}.
      - say: Výsledek hospodaření činil {period_result}. | Its result was {period_result}.
  - {when: [period_result > 0], figure: roe, subject: Rentabilita vlastního kapitálu | Return on equity, ending: a}
  - {figure: current_ratio, subject: Běžná likvidita | The current ratio, ending: a}
  - {figure: debt_ratio, subject: Celková zadluženost | The debt ratio, ending: a}
  - {figure: in05, subject: Index IN05 | The IN05 index}

risk_score:
  - say: Skóre od 0 do 100 bodů říká, jak moc se firma podobá těm, které do roka zkrachovaly; vyšší je horší. | The score, from 0 to 100, says how much the company resembles those that failed within a year; higher is worse.
  - {figure: risk_score, ending: o, subject: Skóre | The score, tell: [why, course]}
