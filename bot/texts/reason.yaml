missing_input: chybí vstupní údaj | an input is missing
no_previous_period: chybí srovnatelné předchozí období | there is no comparable earlier period
zero_denominator: dělilo by se nulou | it would divide by zero
negative_equity: vlastní kapitál není kladný, takže poměr nedává smysl | equity is not positive, so the ratio means nothing
negative_capital: dlouhodobý kapitál není kladný | long-term capital is not positive
no_assets: firma nemá aktiva | the company has no assets
no_base: v minulém období byla hodnota nulová | the earlier value was zero
no_cash_flow: provoz nepřinesl žádné peníze | operations brought in no cash
no_debt: firma nemá dluhy | the company has no debts
no_ebitda: EBITDA není kladná | EBITDA is not positive
no_fixed_assets: firma nemá dlouhodobý majetek | the company has no fixed assets
no_goods: firma neprodává zboží | the company sells no goods
no_interest: firma neplatí úroky | the company pays no interest
no_inventories: firma nemá zásoby | the company has no stock
no_profit: firma nemá zisk | the company has no profit
no_rate_for_currency: sazbu znám jen pro koruny | I know the rate only for CZK
no_receivables: firma nemá pohledávky | the company has no receivables
no_sales: firma nemá tržby | the company has no sales
no_short_term_liabilities: firma nemá krátkodobé závazky | the company has no short-term liabilities
no_value_added: přidaná hodnota není kladná | value added is not positive
not_trading: skóre platí jen pro firmy, které samy podnikají | the score holds only for companies that trade themselves
period_too_short: období je kratší než půl roku | the period is shorter than half a year
