# What statements do not say and a plan needs. Each is assumed until the user gives it.
instalments: {name: Roční splátky jistiny | Yearly loan principal, unit: amount, words: "splátky jistiny, ročně splácíme, splátky úvěrů, instalments, installments, principal repayments"}
variable_services_share: {name: Variabilní podíl služeb | Variable share of services, unit: percent, words: "variabilní služby, variabilních služeb, služby jsou variabilní, variable services, services are variable"}
planned_growth: {name: Plánovaný růst tržeb | Planned sales growth, unit: percent, words: "plánujeme růst, plánovaný růst, planned growth, plan to grow"}
planned_investment: {name: Plánované investice | Planned investment, unit: amount, words: "plánujeme investovat, plánujeme investice, planned capex, plan to invest"}
planned_payout: {name: Plánovaná výplata vlastníkům | Planned payout to owners, unit: amount, words: "plánujeme vyplatit, plánovaná výplata, planned payout, plan to pay out"}
open_days: {name: Počet provozních dní v roce | Days open in a year, unit: count, words: "provozních dní, otevřeno dní, pracovních dní, days open, working days"}
