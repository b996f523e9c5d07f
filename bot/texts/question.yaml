# What the bot asks when a question leaves something open
which_row_is: Které položky výkazů se týká „{word}“? | Which row of the statements is “{word}”?
which_row: Které položky výkazů se ta změna týká? | Which row of the statements does that change?
scenario_size: "{event}: o kolik? Napište částku nebo procenta, nebo si vyberte. | {event}: by how much? Type an amount or a percentage, or choose."
scenario_total: "{event}: kolik to dělá celkem za měsíc nebo za rok? Počet kusů, hodin ani lidí z výkazů nepoznám. | {event}: what does that come to in all, a month or a year? Statements do not show units, hours or people."
scenario_wage: "{event}: jaká je hrubá mzda jednoho člověka za měsíc? | {event}: what is one person's gross wage a month?"
direction: "{event}: nahoru, nebo dolů? | {event}: up or down?"
up: Nahoru | Up
down: Dolů | Down
period: Je to částka za měsíc, nebo za rok? | Is that amount for a month, or for a year?
a_month: "{amount:amount} měsíčně | {amount:amount} a month"
a_year: "{amount:amount} ročně | {amount:amount} a year"
part_of_row: "Kolik dnes dělá „{word}“ za měsíc nebo za rok? Výkazy ukazují jen celou položku ({event}). | What does “{word}” come to today, a month or a year? The statements show only the whole row ({event})."
whole_row: Celá položka, {amount:amount} | The whole row, {amount:amount}
part_of_year: Jaké části ročních tržeb se to týká? Napište procenta, nebo si vyberte. | What part of a year's sales does that touch? Type a percentage, or choose.
flip_up: Opačně, nahoru | The other way, up
flip_down: Opačně, dolů | The other way, down
make_monthly: Částka je měsíční | The amount is monthly
make_yearly: Částka je roční | The amount is yearly
other_size: Jiná velikost | Another size
other_row: Jiná položka | Another row
goal_level: "{key:name}: jaké hodnoty chcete dosáhnout? | {key:name}: what value do you want to reach?"
taken_whole: "Výkazy „{word}“ zvlášť neukazují, měním proto celou položku. Je-li to jen její část, napište změnu v korunách. | The statements do not show “{word}” on its own, so I change the whole row. If it is only a part, type the change in crowns."
