book_value_per_share:
  name: Účetní hodnota akcie | Book value per share
  unit: per_share
  better: higher
  formula: 1000 * equity / share_count
  meaning: Vlastní kapitál připadající na jednu akcii. | Equity per share.
eps:
  name: Zisk na akcii (EPS) | Earnings per share (EPS)
  unit: per_share
  better: higher
  formula: 1000 * net_profit / share_count
  meaning: Čistý zisk připadající na jednu akcii. | Net profit per share.
dividends_paid:
  name: Vyplacené podíly na zisku | Dividends paid
  unit: amount
  formula: either(dividends, abs(cf_dividends_paid))
  meaning: Co firma vyplatila vlastníkům. | What the company paid out to its owners.
  words: dividendy, dividends
dividend_per_share:
  name: Dividenda na akcii | Dividend per share
  unit: per_share
  formula: 1000 * dividends_paid / share_count
  meaning: Výplata připadající na jednu akcii. | The payout per share.
dividend_yield:
  name: Dividendový výnos | Dividend yield
  unit: percent
  formula: dividend_per_share / share_price
  meaning: Dividenda v poměru k ceně akcie. | The dividend against the share price.
payout_ratio:
  name: Výplatní poměr | Payout ratio
  unit: percent
  formula: dividends_paid / net_profit
  requires: {net_profit > 0: no_profit}
  meaning: Jaká část zisku se vyplatila. | The part of profit that was paid out.
plowback_ratio:
  name: Aktivační poměr | Plowback ratio
  unit: percent
  formula: 1 - payout_ratio
  meaning: Jaká část zisku zůstala ve firmě. | The part of profit that stayed in the company.
price_earnings:
  name: Poměr ceny a zisku (P/E) | Price to earnings (P/E)
  unit: ratio
  formula: share_price / annual(eps)
  requires: {eps > 0: no_profit}
  meaning: Kolik ročních zisků stojí akcie. | How many years of profit a share costs.
distributable_profit:
  name: Zisk k rozdělení | Distributable profit
  unit: amount
  formula: >-
    max(min(retained_earnings + current_year_result + either(advance_distribution, 0) - either(development_results, 0),
    equity - share_capital - either(profit_funds, 0)), 0)
  meaning: Účetní strop výplaty vlastníkům. Fondy nepočítá, protože o jejich použití rozhodují stanovy. | The accounting ceiling on a payout. It leaves out funds, whose use the articles decide.
  source: Corporations Act 90/2012, sections 34 and 40
affordable_dividend:  # for users' rules; the built-in ones use payout_capacity
  name: Výplata zisku v mezích pásem | Payout that keeps ratios in their bands
  unit: amount
  helper: true
  formula: >-
    max(min(distributable_profit, ready_money - cash_ratio.low * short_term_liabilities,
    ready_money + current_receivables - quick_ratio.low * short_term_liabilities,
    working_assets - current_ratio.low * short_term_liabilities, total_assets - debt / debt_ratio.high), 0)
