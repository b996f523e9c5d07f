amend: Nesedí rok, částky či firma? | Wrong year, amounts or company?
its_year: Je za {end:period} | It is for {end:period}
its_length: Má {months:months} | It covers {months:months}
in_ones: Je v korunách | In whole units
in_thousands: Je v tisících | In thousands
in_millions: Je v milionech | In millions
belongs_to: Patří k {name} | Belongs to {name}
other_company: Je to jiná firma | It is another company
replace_stored: Nahradit uložená čísla | Replace the stored figures
nothing: Nic (0 Kč) | Nothing (0)
do_not_know: Nevím | I don't know
