# Which test limits a new loan.
loan_limit:
  - weight: room_by_cover <= least_room
    say: Strop určuje krytí splátek; na úroky a splátky firma ročně vytvoří {cash_for_debt}. | Debt service cover sets the limit; the company generates {cash_for_debt} a year for interest and instalments.
  - weight: room_by_equity <= least_room
    say: Strop určuje vlastní kapitál ({tangible_equity} bez nehmotného majetku), který má krýt aspoň {tangible_equity_ratio.low:whole_percent} majetku. | Equity sets the limit ({tangible_equity} without intangibles), as it should cover at least {tangible_equity_ratio.low:whole_percent} of assets.
  - weight: room_by_profit <= least_room
    say: Strop určuje běžný zisk před zdaněním ({annual(ordinary_profit)} ročně); vyšší úroky by firmu poslaly do ztráty. | Ordinary profit before tax sets the limit ({annual(ordinary_profit)} a year); more interest would mean a loss.
  - weight: is_landlord * (room_by_property <= least_room)
    say: Strop určuje hodnota nemovitostí ({property_worth}); úvěry tvoří {loan_to_value:whole_percent} a smějí {loan_to_value.high:whole_percent}. | The value of the property sets the limit ({property_worth}); loans are {loan_to_value:whole_percent} of it, and may be {loan_to_value.high:whole_percent}.
  - weight: room_by_ebitda <= least_room
    say: Strop určuje běžný zisk před úroky, daní a odpisy (EBITDA, {ordinary_ebitda}); všechny úvěry smějí být nejvýš {loans_to_ebitda.high:times} vyšší. | Ordinary profit before interest, tax and depreciation sets the limit (EBITDA, {ordinary_ebitda}); all loans together may be {loans_to_ebitda.high:times} that.

instalments_first:
  - weight: (annual(ordinary_profit) > 0) * (cost_capacity < profit_spent.high * annual(ordinary_profit))
    say: Přednost mají splátky úvěrů; jejich krytí je {debt_service_cover} a banky chtějí {debt_service_cover.low}. | Loan instalments come first; their cover is {debt_service_cover}, and banks want {debt_service_cover.low}.

models_warning:
  - weight: models_in_distress
    say: Některé bankrotní modely varují ({models_in_distress:whole} z {models_known:whole}); často se mýlí, proto o verdiktu samy nerozhodují. | Of the bankruptcy models, {models_in_distress:whole} in {models_known:whole} warn; they often err, so they do not decide the verdict alone.
