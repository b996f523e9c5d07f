no_debt_service: firma neplatí úroky ani splátky | the company pays neither interest nor instalments
no_property: firma nemá pozemky ani stavby | the company has no land or buildings
lives_on_dividends: holding žije z dividend | a holding lives on dividends
no_result: výkazy neuvádějí výsledek hospodaření | the statements give no profit or loss
