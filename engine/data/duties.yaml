# Statutory limits and rates, as of 2026. Amounts are thousands of CZK.

# Assets, net turnover and employees that a category may reach, by the day on which the period began.
# Accounting Act 563/1991, section 1b; from 2024 as amended by act 316/2025 (article II, point 2).
size_limits:
  2016-01-01: {micro: [9000, 18000, 10], small: [100000, 200000, 50], medium: [500000, 1000000, 250]}
  2024-01-01: {micro: [11000, 22000, 10], small: [120000, 240000, 50], medium: [600000, 1200000, 250]}

# Accounting Act, section 20(1)(c) and (d), repealed by act 316/2025 for periods that begin on or after `until`.
small_audit: {until: 2026-01-01, limits: [40000, 80000, 50]}

# Income Tax Act 586/1992, section 38a: above this last known tax, this share falls due on the 15th of these months.
tax_advances:
  - {above: 150, share: 0.25, months: [3, 6, 9, 12]}
  - {above: 30, share: 0.4, months: [6, 12]}

# Months after the year's end. The tax return: Tax Code 280/2009, section 136. Approval: Corporations Act 90/2012,
# sections 181(2), 403(1) and 638(2). The register: Accounting Act, section 21a.
deadlines: {return_electronic: 4, return_adviser: 6, approval: 6, register: 12}
# A tax deadline that falls on a day off moves to the next working day (Tax Code, section 33). A deadline is the first of
# a month, so beside weekends and Easter only the first of these months matters (act 245/2000).
holidays_on_the_first: [1, 5]

# What an employee pays in 2025: 7.1 % social and 4.5 % health insurance, the lower rate of income tax, and a year's
# basic credit against it (Income Tax Act, sections 16 and 35ba).
employee: {insurance: 0.116, tax: 0.15, credit: 30.84}
