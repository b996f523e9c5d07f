registers_off: Provozovatel dotazy do veřejných rejstříků vypnul (BILANCE_REGISTERS=off). Pošlete výkazy jako soubor. | The operator has switched the public registers off (BILANCE_REGISTERS=off). Send the statements as a file.
registers_offline: Tento příkaz se rejstříků neptá. Insolvenční rejstřík, ARES a registr plátců DPH ověří „bilance lookup IČO“. | This command does not ask the registers. “bilance lookup IČO” checks the insolvency register, ARES and the VAT payers.
not_an_ico: „{value}“ není IČO. To má osm číslic, například 00514152. | “{value}” is not an IČO. That has eight digits, such as 00514152.
ico_unknown: IČO {ico} jsem v ARES nenašel. Buď neexistuje, nebo už byla firma vymazána. | I did not find IČO {ico} in ARES. Either it does not exist, or the company has been struck off.
ico_mistyped: IČO {ico} jsem v ARES nenašel. Nesedí mu kontrolní číslice, takže v něm asi je překlep. | I did not find IČO {ico} in ARES. Its check digit is wrong, so it is probably mistyped.
too_many_lookups: Ještě pracuji na vašich předchozích dotazech do rejstříků. Počkejte na ně, nebo je zrušte příkazem /cancel. | I am still working on your earlier look-ups. Wait for them, or stop them with /cancel.
too_many_subjects: V jednom chatu udržím nejvýše {limit} prověřených firem. Některé odeberte (/registers), nebo seznam zkraťte. | One chat can hold at most {limit} companies from the registers. Remove some (/registers), or shorten the list.
lookup_failed: Prověřování v rejstřících se nepodařilo dokončit, takže jeho výsledek neznám. Zkuste to prosím znovu. | The look-up in the registers could not be finished, so its result is unknown. Please try again.
cannot_download_to: "Do složky {path} nelze zapisovat: {cause}. | The folder {path} cannot be written to: {cause}."
register_failed: "{why:key.register} ({address}) | {why:key.register} ({address})"
