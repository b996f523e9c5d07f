# Kinds of business. They are settled before any other rule: the first whose conditions hold is the kind, unless the
# user has named one. Other rules cite them by id, and formulas as `is_landlord == 1`.
kind_dormant:
  kind: dormant
  when:
    - annual(total_sales) <= 10
    - annual(abs(operating_result)) <= 100
    - annual(abs(net_profit)) <= 100
    - annual(either(personnel_costs, 0)) <= 20
    - either(financial_fixed_assets, 0) <= total_assets / 2
  title: Spící firma | A dormant company
  source: No sales and next to no costs; the limits are this project's judgement
  fires: [{sales: 0, operating_result: -6, net_profit: -8, total_assets: 160}]
  quiet: [{sales: 0, operating_result: -600, net_profit: -600, total_assets: 160}, {net_profit: -8, total_assets: 160}]

kind_holding:
  kind: holding
  when:
    - any:
        - financial_fixed_assets > total_assets / 2
        - either(share_income, investment_income) > max(total_sales, 0.02 * total_assets)
    - annual(total_sales) < max(0.15 * total_assets, annual(either(share_income, investment_income, 0)))
  bands: {asset_turnover: [null, null], interest_cover: [2, null], debt_ratio: [0.3, 0.7]}
  title: Holding | A holding company
  source: Stakes in other companies are most of its assets or of its income; this project's judgement
  fires: [{financial_fixed_assets: 80, total_assets: 100, sales: 0, share_income: 6}]
  quiet: [{financial_fixed_assets: 60, total_assets: 100, sales: 90, share_income: 6}]

kind_landlord:
  kind: landlord
  when:
    - either(land_and_buildings, land + buildings, tangible_assets, fixed_assets) > 0.65 * total_assets
    - total_sales > 0
    - annual(total_sales) < 0.25 * total_assets
    - any: [personnel_costs < 0.15 * total_sales, nace_division == 68]
    - either(inventories, 0) < 0.05 * total_assets
    - either(nace_division == 68, 1) == 1
  bands:
    current_ratio: [null, null]
    quick_ratio: [null, null]
    debt_ratio: [0.3, 0.8]
    interest_cover: [1.3, null]
    asset_turnover: [0.05, null]
    equity_to_fixed_assets: [0.2, null]
  title: Pronajímatel nemovitostí | A landlord
  source: Property is most of its assets, and brings small sales with few staff; this project's judgement
  fires: [{buildings: 80, land: 10, total_assets: 100, sales: 9, personnel_costs: 0.4}]
  quiet:
    - {buildings: 80, land: 10, total_assets: 100, sales: 20, personnel_costs: 8}
    - {land_and_buildings: 0, tangible_assets: 90, total_assets: 100, sales: 9, personnel_costs: 0}

kind_contractor:
  kind: contractor
  when:
    - total_output > 0
    - any:
        - min(work_in_progress, 3 * advances_received) > max(0.1 * total_assets, inventories / 2)
        - (work_in_progress > max(0.15 * total_assets, 0.75 * inventories)) * (either(finished_products, 0) == 0) == 1
        - abs(nace_division - 42) <= 1
  bands: {debt_ratio: [0.3, 0.7]}
  title: Zakázková firma | A contractor
  source: Work in progress is most of its stock, or it is a builder; this project's judgement
  fires: [{sales: 150, work_in_progress: 36, inventories: 38, advances_received: 40, total_assets: 100}]
  quiet: [{sales: 150, work_in_progress: 8, inventories: 38, advances_received: 40, total_assets: 100}]

kind_trader:
  kind: trader
  when:
    - any: [sales_goods > 0.6 * total_sales, abs(nace_division - 46.5) < 1]
  bands: {current_ratio: [1.2, 2.5], quick_ratio: [0.7, 1.5]}
  title: Obchodní firma | A trading company
  text:
    - Marže na zboží je {goods_margin}, zásoby leží {inventory_days}. | The margin on goods is {goods_margin}, and stock sits for {inventory_days}.
  source: Goods are most of its sales; the bands are this project's judgement
  fires: [{sales_goods: 80, sales: 100}]
  quiet: [{sales_goods: 20, sales: 100}]

kind_manufacturer:
  kind: manufacturer
  when:
    - total_sales > 0
    - any:
        - abs(nace_division - 21) <= 11
        - either(work_in_progress, 0) + either(finished_products, 0) > 0.02 * annual(total_sales)
        - min(materials_and_energy / 0.25, inventories * months / 12 / 0.04) > total_sales
    - either(nace_division <= 33, 1) == 1
  title: Výrobní firma | A manufacturer
  text:
    - Materiál a energie berou {materials_and_energy / total_output:whole_percent} výkonů, osobní náklady {personnel_costs / total_output:whole_percent}; zásoby leží {inventory_days}. | Materials and energy take {materials_and_energy / total_output:whole_percent} of output, and staff {personnel_costs / total_output:whole_percent}; stock sits for {inventory_days}.
  source: It holds its own products, or stocks and uses much material; this project's judgement
  fires: [{sales: 100, materials_and_energy: 40, inventories: 12}, {sales: 100, finished_products: 5}]
  quiet: [{sales: 100, materials_and_energy: 40, inventories: 1}]

kind_services:
  kind: services
  when:
    - total_sales > 0
    - any: [nace_division >= 49, either(inventories, 0) < 0.04 * annual(total_sales)]
    - any: [nace_division >= 49, known(materials_and_energy) + known(inventories) == 2]
  title: Služby | A service business
  text:
    - Osobní náklady berou {personnel_costs / total_sales:whole_percent} tržeb, odběratelé platí za {collection_days}. | Staff cost {personnel_costs / total_sales:whole_percent} of sales, and customers pay in {collection_days}.
  source: It sells its own work and holds next to no stock; this project's judgement
  fires: [{sales: 100, materials_and_energy: 5, inventories: 0}]
  quiet: [{sales: 100, materials_and_energy: 5, inventories: 20}, {sales: 100}]
