no_debt_service: firma neplatí úroky ani splátky | the company pays neither interest nor instalments
no_property: firma nemá pozemky ani stavby | the company has no land or buildings
