steady_sales: tržby se téměř nezměnily | sales hardly changed
no_contribution: tržby nepokryjí ani variabilní náklady | sales do not even cover variable costs
no_costs: firma nemá žádné výdaje | the company has no cash costs
no_outflow: peníze neubývají | cash is not draining
nothing_tied_up: provoz žádné peníze neváže | operations tie up no cash
equity_not_negative: vlastní kapitál není záporný | equity is not negative
no_owner_loans: výkazy neukazují žádnou půjčku od vlastníků | the statements show no loan from the owners
