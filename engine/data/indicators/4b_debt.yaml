# What a supplier can let the company owe.
supplier_days:
  name: Jak dlouho čekají dodavatelé | How long suppliers wait
  unit: days
  helper: true
  formula: either(trade_payables_days, supplier_payables / daily_turnover)
slowness_factor:
  name: Krácení za pomalé placení | Cut for slow payment
  unit: percent
  helper: true
  formula: max(credit_days.high / max(either(supplier_days, 0), credit_days.high), 0.25)
verdict_factor:
  name: Krácení podle verdiktu | Cut for the verdict
  unit: percent
  helper: true
  formula: >-
    where(either(insolvency_petition, 0) + is_dormant + either(total_sales <= 0, 0) > 0, 0,
    where(verdict_rank == 1, 1, where(verdict_rank == 2, credit_cut.high, where(verdict_rank == 0, credit_cut.low, 0))))
longest_term:
  name: Nejdelší splatnost | Longest term
  unit: days
  helper: true
  formula: where(verdict_factor * slowness_factor >= 1, credit_days.high, credit_days.low)
credit_term:
  name: Splatnost, se kterou limit počítá | Term that the limit allows for
  unit: days
  helper: true
  formula: min(max(either(asked_days, longest_term), credit_days.low), longest_term)
purchases_in_term:
  name: Nákupy za dobu splatnosti | Purchases within the term
  unit: amount
  helper: true
  formula: annual(production_consumption) * credit_term / 365
equity_for_credit:
  name: Část kapitálu na jednoho věřitele | Share of equity for one creditor
  unit: amount
  helper: true
  formula: max(credit_share.high * tangible_equity, 0)
credit_limit:
  name: Limit pro dodávky na fakturu | Trade credit limit
  unit: amount
  better: higher
  formula: max(min(equity_for_credit, either(purchases_in_term, equity_for_credit)), 0) * slowness_factor * verdict_factor
  meaning: Kolik může tato firma nejvýš dlužit jednomu dodavateli bez zajištění. Desetina hmotného kapitálu, nejvýš její nákupy za dobu splatnosti, krácená podle verdiktu a pomalého placení. | The most that this company should owe one supplier unsecured. A tenth of tangible equity, capped by its purchases within the term, and cut for the verdict and for slow payment.
  source: This project's judgement
  words: kreditní limit, úvěrový limit, credit limit
advance_limit:
  name: Nejvyšší nezajištěná záloha | Largest unsecured advance
  unit: amount
  helper: true
  formula: min(equity_for_credit, either(annual(total_sales) / 12, equity_for_credit)) * slowness_factor * verdict_factor
