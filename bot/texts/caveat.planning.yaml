services_share_assumed: Jak velká část služeb se mění s tržbami, je můj odhad; opravíte ho větou „variabilní podíl služeb je 30 %“. | How much of services varies with sales is my estimate; correct it with “the variable share of services is 30%”.
instalments_assumed: Splátky odhaduji z rozvahy; skutečné zadáte větou „splátky jistiny jsou 500 tis. Kč“. | I estimate instalments from the balance sheet; give the real ones with “instalments are 500k”.
book_value_unknown: Zůstatkovou cenu prodaného majetku výkaz neuvádí, beru celou tržbu za něj jako zisk. | The statement does not give the book value of the assets sold, so I take the whole price as gain.
outflow_from_profit: Bez předchozí rozvahy odhaduji odliv peněz ze zisku, odpisů a splátek. | With no earlier balance sheet, I estimate the outflow from profit, depreciation and instalments.
suppliers_unsplit: Výkaz neuvádí dodavatele zvlášť, beru všechny provozní závazky. | The statement does not show suppliers apart, so I use all operating payables.
depreciation_not_booked: Letošní odpisy zjevně ještě nejsou zaúčtované, počítám s loňskými. | This year's depreciation is evidently not booked yet, so I use last year's.
