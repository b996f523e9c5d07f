# Each reader's advice for a warning that has none of its own, by topic; and what each topic needs.
liquidity:
  owner: Sestavte plán plateb na tři měsíce dopředu a jednejte s věřiteli dřív, než peníze dojdou. | Plan payments three months ahead, and talk to creditors before the cash runs out.
  customer: Dodávejte s kratší splatností nebo proti záloze a hlídejte, zda platí včas. | Supply on shorter terms or against a deposit, and watch that they pay on time.
  supplier: Neplaťte vysoké zálohy a mějte v záloze jiného dodavatele. | Avoid large prepayments, and keep another supplier in reserve.
  needs: either(short_term_liabilities + current_assets, 1 / (working_assets >= debt))
  gap: Likviditu nelze posoudit. Pomůže rozvaha, která dělí závazky na krátkodobé a dlouhodobé. | Liquidity cannot be judged. A balance sheet that splits short- and long-term liabilities would help.
debt:
  owner: Projednejte s bankou delší splácení dluhů. | Discuss a longer term for what you owe with the bank.
  customer: Nastavte nízký limit a zjistěte, co má zastaveno banka; při potížích dostane zaplaceno před vámi. | Set a low limit and find out what is pledged to the bank; in trouble it is paid before you.
  supplier: Zálohy si nechte zajistit, například bankovní zárukou. | Have prepayments secured, for instance by a bank guarantee.
  needs: equity + liabilities
  gap: Zadlužení nelze posoudit. Pošlete rozvahu včetně pasiv. | Debt cannot be judged. Send the balance sheet with its liabilities side.
  lacks: "Zadlužení nelze posoudit. V rozvaze mi chybí: | Debt cannot be judged. The balance sheet lacks:"
profit:
  owner: Spočítejte marži po zakázkách a zákaznících; ztrátové zdražte, nebo ukončete. | Work out the margin by job and by customer; reprice or drop those that lose money.
  customer: Než zvýšíte limit, vyžádejte si letošní průběžné výsledky. | Ask for this year's interim results before you raise their limit.
  supplier: Počítejte s tlakem na ceny a dohodněte je na delší dobu. | Expect pressure on prices, and fix them for longer.
  needs: operating_result + total_sales
  gap: Tržby, marže a splácení dluhů nelze posoudit. Pošlete výkaz zisku a ztráty. | Sales, margins and debt service cannot be judged. Send the profit and loss statement.
  lacks: "Marže a splácení dluhů nelze posoudit. Ve výsledcích mi chybí: | Margins and debt service cannot be judged. The results lack:"
operations:
  owner: Projděte největší položky jednu po druhé a zjistěte, které změnu způsobily. | Go through the largest items one by one, and find which of them caused the change.
  customer: Zeptejte se na příčinu a sledujte, zda se jejich platby nezpožďují. | Ask about the cause, and watch for their payments slipping.
  supplier: Zeptejte se na příčinu a sledujte, zda dodávají včas. | Ask about the cause, and watch that they deliver on time.
  needs: prev(year)
  gap: Vývoj v čase nelze posoudit. Pošlete výkazy za stejné období předchozího roku. | Trends cannot be judged. Send the statements for the same period of the year before.
solvency:
  owner: Bez odkladu proberte s právníkem povinnosti jednatele a s vlastníky posílení kapitálu. | Without delay, discuss the directors' duties with a lawyer and new capital with the owners.
  customer: Dodávejte proti platbě předem nebo se zárukou vlastníka a prověřte insolvenční rejstřík. | Supply against prepayment or an owner's guarantee, and check the insolvency register.
  supplier: Neplaťte předem, prověřte insolvenční rejstřík a připravte si náhradu. | Do not prepay, check the insolvency register and line up a replacement.
data:
  owner: Ověřte tato čísla se svým účetním. | Check these figures with your accountant.
  customer: Vyžádejte si výkazy přímo od firmy, nejlépe ověřené auditorem. | Ask the company itself for its statements, audited if possible.
  supplier: Vyžádejte si výkazy přímo od firmy, nejlépe ověřené auditorem. | Ask the company itself for its statements, audited if possible.
