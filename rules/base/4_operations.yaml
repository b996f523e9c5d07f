customers_pay_slower:
  topic: operations
  severity: info
  swot: weakness
  when: [trade_gap_days > 0]
  stake: trade_receivables - trade_payables
  title: Firma úvěruje své odběratele | The company gives its customers credit
  text:
    - Odběratelé dluží {trade_receivables} ({trade_receivables_days} tržeb), firma dodavatelům {trade_payables}. Rozdíl financuje sama. | Customers owe {trade_receivables} ({trade_receivables_days} of sales), and the company owes suppliers {trade_payables}. It finances the difference itself.
  advice:
    - say: Zkraťte splatnost faktur a upomínejte včas. | Shorten your payment terms, and send reminders promptly.
  source: Obchodní deficit of Czech textbooks
  fires: [{trade_receivables: 30, trade_payables: 20, sales: 360}]
  quiet: [{trade_receivables: 20, trade_payables: 30, sales: 360}]

inventory_outgrows_sales:
  topic: operations
  severity: warning
  when: [inventory_days - prev(inventory_days) > 10, inventory_days > 1.2 * prev(inventory_days), inventories > prev(inventories), sales_growth >= 0]
  unless: [kind_contractor]
  stake: (inventory_days - prev(inventory_days)) * daily_turnover
  title: Zásoby rostou rychleji než tržby | Stock is growing faster than sales
  text:
    - Doba obratu zásob se prodloužila z {prev(inventory_days):whole} na {inventory_days}. Váže to peníze a část zásob může být neprodejná. | Inventory days rose from {prev(inventory_days):whole} to {inventory_days:whole}. That ties up cash, and some of the stock may not sell.
  advice:
    - say: Udělejte inventuru toho, co leží nejdéle, a omezte nákupy. | List what has sat longest, and hold back purchases.
  source: This project's judgement
  fires: [{inventories: [40, 60], sales: 360}]
  quiet: [{inventories: [40, 45], sales: 360}]

stock_piling_up:
  topic: operations
  severity: warning
  when: [inventory_days - prev(inventory_days) > 10, inventories > 1.1 * prev(inventories), sales_growth < 0]
  unless: [kind_contractor]
  stake: inventories - prev(inventories)
  title: Zásob přibývá, ačkoli tržby klesly | Stock is up although sales fell
  text:
    - Zásoby vzrostly z {prev(inventories)} na {inventories} a tržby klesly o {-sales_growth}. Část zásob může být neprodejná. | Stock rose from {prev(inventories)} to {inventories} while sales fell {-sales_growth}. Some of it may not sell.
  source: This project's judgement
  fires: [{inventories: [40, 60], sales: [360, 330]}]
  quiet: [{inventories: [40, 41], sales: [360, 260]}]

receivables_outgrow_sales:
  topic: operations
  severity: warning
  when: [collection_days - prev(collection_days) > 10, collection_days > 1.2 * prev(collection_days), customer_debts > prev(customer_debts), sales_growth >= 0]
  unless: [kind_holding]
  explains: [customers_pay_slower, cash_ratio_low]
  stake: (collection_days - prev(collection_days)) * daily_turnover
  title: Pohledávky rostou rychleji než tržby | Receivables are growing faster than sales
  text:
    - Čekání na peníze se prodloužilo z {prev(collection_days):whole} na {collection_days}. Část pohledávek může být nedobytná. | The wait for payment grew from {prev(collection_days):whole} to {collection_days}. Some receivables may be uncollectable.
  advice:
    - say: Projděte faktury po splatnosti a upomeňte je. | Go through overdue invoices, and chase them.
  source: This project's judgement
  fires: [{short_term_receivables: [40, 60], sales: 360}]
  quiet: [{short_term_receivables: [40, 60], sales: [360, 540]}, {short_term_receivables: [40, 60], sales: [360, 300]}]

collection_slowing:
  topic: operations
  severity: warning
  when: [collection_days - prev(collection_days) > 10, customer_debts > 1.2 * prev(customer_debts), sales_growth < 0]
  unless: [kind_holding, kind_dormant]
  explains: [customers_pay_slower, cash_ratio_low]
  stake: customer_debts - prev(customer_debts)
  title: Odběratelé platí později | Customers are paying later
  text:
    - Pohledávky vzrostly z {prev(customer_debts)} na {customer_debts}, ačkoli tržby klesly o {-sales_growth}. Část může být nedobytná. | Receivables rose from {prev(customer_debts)} to {customer_debts} although sales fell {-sales_growth}. Some may be uncollectable.
  advice:
    - say: Projděte faktury po splatnosti a upomeňte je. | Go through overdue invoices, and chase them.
  source: This project's judgement
  fires: [{short_term_receivables: [40, 60], sales: [360, 330]}]
  quiet: [{short_term_receivables: [40, 41], sales: [360, 260]}]

suppliers_as_bank:
  stage: diagnosis
  topic: liquidity
  severity: warning
  danger: 1.5
  when:
    - trade_payables_days > 60
    - trade_payables_days > trade_receivables_days + 15
    - either(current_ratio, 0) < 2
    - any: [cash_ratio_low, uncovered_debt]
  unless: [cash_placed_with_group, kind_holding, kind_dormant]
  stake: (trade_payables_days - 60) * daily_turnover
  title: Firmu financují dodavatelé | Suppliers are acting as the bank
  text:
    - Dluží jim {trade_payables}, tedy {trade_payables_days} tržeb, a peněz má málo. Kdyby zkrátili splatnost, nebude z čeho platit. | It owes them {trade_payables}, or {trade_payables_days} of sales, and has little cash. If they shortened their terms, it could not pay.
  advice:
    - say: Delší splatnost si s dodavateli potvrďte písemně. | Confirm the longer terms with your suppliers in writing.
  source: This project's judgement
  fires: [{trade_payables: 100, trade_receivables: 30, sales: 360, cash_ratio: 0.05}]
  quiet: [{trade_payables: 100, trade_receivables: 30, sales: 360, cash_ratio: 0.5}]

profit_without_cash:
  stage: diagnosis
  topic: liquidity
  severity: warning
  danger: 2
  when: [net_profit > 0, cash_flow < 0, net_profit - cash_flow > 0.02 * total_assets]
  explains: [inventory_outgrows_sales, receivables_outgrow_sales, cash_ratio_low]
  stake: net_profit - cash_flow
  title: Zisk se neproměnil v peníze | The profit did not turn into cash
  text:
    - Firma vykázala zisk {net_profit}, ale provoz spotřeboval {-cash_flow}. | The company shows a profit of {net_profit}, but operations used up {-cash_flow}.
  causes:
    - weight: inventories - opening(inventories)
      say: Nejvíc pohltily zásoby ({inventories - opening(inventories):amount}). | Stock absorbed the most ({inventories - opening(inventories):amount}).
      advice: Omezte nákupy, dokud se zásoby nevrátí na obvyklou úroveň. | Hold back purchases until stock is at its usual level.
    - weight: receivables - opening(receivables)
      say: Nejvíc pohltily pohledávky ({receivables - opening(receivables):amount}). | Receivables absorbed the most ({receivables - opening(receivables):amount}).
      advice: Fakturujte dřív a vymáhejte faktury po splatnosti. | Invoice sooner, and chase overdue invoices.
    - weight: opening(operating_payables) - operating_payables
      say: Nejvíc šlo na splacení závazků ({opening(operating_payables) - operating_payables:amount}). | The most went on paying down liabilities ({opening(operating_payables) - operating_payables:amount}).
    - weight: opening(accrued_liabilities) - accrued_liabilities
      say: Nejvíc k tomu přispěl pokles časového rozlišení o {opening(accrued_liabilities) - accrued_liabilities:amount}, typicky peněz přijatých předem. | The main cause is a fall of {opening(accrued_liabilities) - accrued_liabilities:amount} in accruals, typically money received in advance.
  advice:
    - say: Plánujte peníze zvlášť od zisku a podle zisku nic nevyplácejte. | Plan cash apart from profit, and pay nothing out on the strength of the profit.
  source: Quality of earnings
  fires: [{net_profit: 10, operating_cash_flow: -5, total_assets: 100}]
  quiet: [{net_profit: 10, operating_cash_flow: 5, total_assets: 100}]

worn_out_assets:
  topic: operations
  severity: info
  swot: threat
  when: [asset_wear > 0.7, tangible_assets < prev(tangible_assets), tangible_assets_gross / total_assets > 0.3]
  stake: tangible_assets_gross / 2 - tangible_assets
  title: Majetek stárne | The assets are ageing
  text:
    - Budovy a stroje jsou odepsané z {asset_wear:whole_percent} a investice nestačí ani na odpisy. Obnova přijde najednou. | Buildings and machines are {asset_wear:whole_percent} written off, and investment is below depreciation. Renewal will come all at once.
  advice:
    - say: Sestavte plán obnovy. Pořizovací cena dnešního majetku byla {tangible_assets_gross}. | Draw up a renewal plan. Today's assets cost {tangible_assets_gross} when new.
  source: This project's judgement
  fires: [{tangible_assets: [25, 20], tangible_assets_gross: 100, total_assets: 80}]
  quiet: [{tangible_assets: [55, 50], tangible_assets_gross: 100, total_assets: 80}]

assets_underused:
  topic: operations
  severity: info
  swot: weakness
  when: [asset_turnover < 0.7 * asset_turnover.low, roa < 0.05, total_sales > 0]
  unless: [kind_holding, kind_landlord, kind_dormant]
  stake: (total_assets - annual(total_sales) / asset_turnover.low) / 10
  title: Majetek přináší málo tržeb | The assets bring few sales
  text:
    - Roční tržby dosahují {asset_turnover:whole_percent} hodnoty majetku a ten vynáší {roa}. V oborech náročných na majetek to může být běžné. | A year's sales are {asset_turnover:whole_percent} of the assets, which earn {roa}. That may be normal in asset-heavy trades.
  advice:
    - say: Sepište majetek, který se nepoužívá, a prodejte ho nebo pronajměte. | List the assets that are not in use, and sell or let them.
  source: Usual band of Czech textbooks
  fires: [{sales: 40, total_assets: 100, roa: 0.02}]
  quiet: [{sales: 40, total_assets: 100, roa: 0.1}]

heavy_accruals:
  topic: data
  severity: warning
  swot: threat
  danger: 0.7
  when: [all_accrued_assets / total_assets > 0.15, all_accrued_assets > equity / 2]
  stake: all_accrued_assets / 2
  title: Velkou část aktiv tvoří časové rozlišení | Much of the assets is prepayments and accruals
  text:
    - Je to {all_accrued_assets}, tedy {all_accrued_assets / total_assets:whole_percent} aktiv. Odložené náklady nelze prodat a teprve sníží budoucí zisky. | They are {all_accrued_assets}, or {all_accrued_assets / total_assets:whole_percent} of assets. Deferred costs cannot be sold, and will reduce future profits.
  advice:
    - say: Ověřte s účetní, kdy se dostanou do nákladů a zda proti nim stojí budoucí výnosy. | Check with your accountant when they become costs, and whether future revenue stands against them.
  partner: V příloze závěrky si přečtěte, co obsahují, a při stanovení limitu je do majetku nepočítejte. | Read in the notes what they hold, and leave them out of the assets when you set a limit.
  source: This project's judgement
  fires: [{accrued_assets: 30, total_assets: 100, equity: 40}]
  quiet: [{accrued_assets: 5, total_assets: 100, equity: 40}]

heavy_intangibles:
  topic: data
  severity: info
  swot: threat
  when: [intangible_assets / total_assets > 0.2, intangible_assets > equity / 2]
  stake: intangible_assets
  title: Velká část majetku je nehmotná | Much of the assets is intangible
  text:
    - Práva, software a goodwill tvoří {intangible_assets / total_assets:whole_percent} aktiv ({intangible_assets}). V nouzi se mohou prodat hluboko pod účetní cenou. | Rights, software and goodwill are {intangible_assets / total_assets:whole_percent} of assets ({intangible_assets}). In distress they may sell far below book value.
  advice:
    - say: Každý rok ověřte, že svou účetní hodnotu stále mají. | Check each year that they are still worth their book value.
  source: This project's judgement
  fires: [{intangible_assets: 30, total_assets: 100, equity: 40}]
  quiet: [{intangible_assets: 10, total_assets: 100, equity: 40}]

below_sector_return:
  topic: profit
  severity: info
  swot: weakness
  when: [roa < roa.sector - 0.02]
  stake: (roa.sector - roa) * total_assets
  title: Firma vydělává méně než odvětví | The company earns less than its sector
  text:
    - Majetek vynáší {roa}, v odvětví podle vaší tabulky {roa.sector}. | The assets earn {roa}, against {roa.sector} for the sector in your table.
  advice:
    - say: Porovnejte s odvětvím marži a obrat aktiv; ukáže se, kde firma zaostává. | Compare the margin and asset turnover with the sector's, to see where the company lags.
  source: The user's sector table
  fires: [{roa: 0.02, roa.sector: 0.08}]
  quiet: [{roa: 0.07, roa.sector: 0.08}, {roa: 0.02}]

above_sector_return:
  topic: profit
  severity: strength
  when: [roa > roa.sector + 0.02, roa > 0]
  stake: (roa - roa.sector) * total_assets
  title: Firma vydělává víc než odvětví | The company earns more than its sector
  text:
    - Majetek vynáší {roa}, v odvětví podle vaší tabulky {roa.sector}. | The assets earn {roa}, against {roa.sector} for the sector in your table.
  source: The user's sector table
  fires: [{roa: 0.12, roa.sector: 0.08}]
  quiet: [{roa: 0.09, roa.sector: 0.08}]

above_sector_debt:
  topic: debt
  severity: info
  swot: weakness
  when: [debt_ratio > debt_ratio.sector + 0.1]
  stake: (debt_ratio - debt_ratio.sector) * total_assets
  title: Firma je zadluženější než odvětví | The company has more debt than its sector
  text:
    - Dluhy odpovídají {debt_ratio:whole_percent} majetku, v odvětví podle vaší tabulky {debt_ratio.sector:whole_percent}. | Debts equal {debt_ratio:whole_percent} of assets, against {debt_ratio.sector:whole_percent} for the sector in your table.
  advice:
    - say: Zadlužení časem sníží zisk ponechaný ve firmě. | Profit kept in the company lowers debt in time.
  source: The user's sector table
  fires: [{debt_ratio: 0.7, debt_ratio.sector: 0.5}]
  quiet: [{debt_ratio: 0.55, debt_ratio.sector: 0.5}]
