# Bands that replace the usual ones for a sector (OKEČ codes, where a letter covers its subsections and the
# CZ-NACE divisions under it; or a CZ-NACE number in quotes).
# These are this project's judgement of how the business model works, not measured averages.
G:  # trade holds stock and is paid at the till
  current_ratio: [1.2, 2.5]
  quick_ratio: [0.4, 1.5]
  cash_ratio: [0.1, 0.5]
H:  # guests pay at once, and buildings turn over slowly
  current_ratio: [1, 2.5]
  quick_ratio: [0.7, 1.5]
  asset_turnover: [0.5, null]
E:  # networks and plants, with steady income
  current_ratio: [1, 2.5]
  asset_turnover: [0.3, null]
A:  # land and herds
  asset_turnover: [0.4, null]
