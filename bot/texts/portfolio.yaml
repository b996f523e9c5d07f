title: "Vaše firmy od nejrizikovější ({count}) | Your companies, riskiest first ({count})"
renamed: Firma se teď jmenuje {name}. | The company is now called {name}.
how_to_rename: Napište „přejmenuj na Nový název“. | Write “rename to New name”.
delete_ask: Opravdu smazat firmu {name} i s jejími soubory? Nejde to vrátit. | Really delete {name} with its files? It cannot be undone.
deleted: Firma {name} je smazána. | {name} is deleted.
merge_choose: Do které firmy mám {name} sloučit? | Which company should I merge {name} into?
merge_ask: Sloučit výkazy firmy {name} do firmy {target}? Nejde to vrátit. | Merge the statements of {name} into {target}? It cannot be undone.
merged: Firmy jsou sloučeny. | The companies are merged.
compare: Srovnání firem podle posledních výkazů | Companies compared, by their latest statements
ranked: "{key:name}: pořadí firem | {key:name}: the companies in order"
sum: "{key:name}: dohromady {total:amount} (počet firem: {count}) | {key:name}: {total:amount} in all (companies: {count})"
rose: "{key:name}: kde je růst | {key:name}: where it rose"
fell: "{key:name}: kde je pokles | {key:name}: where it fell"
rank_by: "Pořadí: {name} | Rank by {name}"
none: "Žádná firma (posouzeno: {count}). | No company ({count} judged)."
unknown_for: "Z výkazů to nepoznám u: {names}. | The statements do not tell for: {names}."
watching_all: "Hlídám u všech firem ({count}), i u těch, které přibudou: {watch}. | I am watching all companies ({count}), and any that you add: {watch}."
already_past: "Už teď je za hranicí ({count}): {names}. | Already past the limit ({count}): {names}."
none_past: Teď za hranicí není žádná. | None is past the limit now.
unwatch_all: Přestat hlídat u všech | Stop watching all
findings_are_watched: Každé nové varování hlásím u všech firem sám, jakmile dostanu nová čísla. Vlastní hranici zadáte třeba takto „hlídej u všech běžnou likviditu pod 1“. | I report every new warning for all companies by myself, as soon as new figures come. For a limit of your own, say “watch all companies for a current ratio below 1”.
for_administrators: Firmu může ve skupině smazat jen její správce. | In a group, only an administrator can delete a company.
