event_beyond_days: Tak velká změna není možná. Výkazy dovolují nejvýš {limit:days}. | A change that large is not possible. The statements allow at most {limit:days}.
event_beyond_percent: Tak velká změna sazby není možná. Počítat umím nejvýš s {limit:points}. | A change in the rate that large is not possible. I can work with at most {limit:points}.
event_has_no_base: "Tohle spočítat nejde, protože podle výkazů tu není co měnit ({rows:names}: 0). | This cannot be worked out, because the statements show nothing to change ({rows:names}: 0)."
