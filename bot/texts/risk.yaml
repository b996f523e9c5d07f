title: "Rizikové skóre {score:whole} ze 100: {zone:key.zone} | Risk score {score:whole} out of 100: {zone:key.zone}"
scale: Vyšší je horší; od {low:whole} je riziko zvýšené, od {high:whole} vysoké. | Higher is worse; from {low:whole} the risk is raised, and from {high:whole} high.
before: Za období {period} bylo skóre {score:whole}. | For {period} the score was {score:whole}.
term: "• <b>+{points}</b> {key:name}: {value} ({limit}) | • <b>+{points}</b> {key:name}: {value} ({limit})"
term_unknown: "• <b>+{points}</b> {key:name}: výkazy neuvádějí | • <b>+{points}</b> {key:name}: not in the statements"
none_higher: bez bodů od {best} | no points from {best}
none_lower: bez bodů do {best} | no points up to {best}
clean: "Hlediska bez trestných bodů: {count} z {total}. | Terms with no points against it: {count} of {total}."
one_input: Skóre je jen jeden z podkladů verdiktu. Nevidí vývoj v čase, splátky ani dluhy po splatnosti. | The score is only one input to the verdict. It does not see trends, instalments or overdue debts.
landlord: U pronájmu nemovitostí skóre do verdiktu nepočítám; rozhoduje krytí splátek. | For let property I leave the score out of the verdict; debt service cover decides.
no_rating: Nejde o rating banky ani agentury. | This is not a bank's or an agency's rating.
