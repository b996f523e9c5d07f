distress: pásmo ohrožení | distress zone
grey: šedá zóna | grey zone
safe: bezpečné pásmo | safe zone
destroys_value: netvoří hodnotu | destroys value
rather_destroys_value: spíše netvoří hodnotu | probably destroys value
rather_creates_value: spíše tvoří hodnotu | probably creates value
creates_value: tvoří hodnotu | creates value
extremely_bad: extrémně špatná situace | extremely bad
very_bad: velmi špatná situace | very bad
bad: špatná situace | bad
some_problems: určité problémy | some problems
good: dobrá situace | good
very_good: velmi dobrá situace | very good
extremely_good: extrémně dobrá situace | extremely good
low_risk: nízké riziko | low risk
raised_risk: zvýšené riziko | raised risk
high_risk: vysoké riziko | high risk
