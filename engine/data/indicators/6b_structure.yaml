financing_strategy:
  name: Strategie financování | Financing strategy
  unit: percent
  cuts: [0, 0.15, 0.5]
  zones: [aggressive, neutral, conservative, very_conservative]
  formula: golden_balance_margin / current_assets
  meaning: Jakou část oběžných aktiv kryjí dlouhodobé zdroje. Pod nulou platí krátkodobé dluhy i stálý majetek, což je levnější a riskantnější. | The part of current assets that long-term capital covers. Below zero, short-term debt pays even for fixed assets, which is cheaper and riskier.
  source: The zones are this project's judgement
  words: agresivní financování, konzervativní financování, financujeme agresivně, financujeme konzervativně, způsob financování, aggressive financing, conservative financing
