"""Income tax, audit and deadlines."""

from bot.asking import slots
from bot.asking.kind import Heard, Kind, Slot, about_company
from bot.intent import Intent
from bot.views.decisions import duties

_NOT_ANOTHER_TAX = "!dph/vat/silnicn*/z nemovit*/kontrolni* hlaseni"


def _unless_about_a_payout(intent: Intent, heard: Heard) -> Intent:
    """After a payout, "the tax on that" is its withholding tax."""
    previous = heard.previous
    if not previous or not heard.parsed.has("z toho/z te/z ni/na tom/of that/on that/on it"):
        return intent
    paid = [event.amount for event in previous.events if event.event == "pay_dividend"]
    if previous.kind != "worry_dividend" and not paid:
        return intent
    asked = {"amount": paid[0]} if paid else previous.slots
    return Intent("worry_dividend", company=intent.company, slots={**asked, "tax": "yes"})


KINDS = [
    Kind(
        "income_tax_due",
        about_company(duties.income_tax),
        """kolik budeme platit daň z příjmů | jak vysoké budou zálohy na daň | musíme platit zálohy finančáku
        kdy se platí zálohy na daň z příjmů | kolik si mám odložit na daň | kolik letos odvedeme na dani
        jaká daň nás čeká | platíme zálohy čtvrtletně nebo pololetně | kolik dělá záloha na daň
        proč je daň tak nízká | jak to, že jsme neplatili daň | proč platíme tak vysokou daň
        proč daň nesedí na 21 % | proč je daň nulová, když jsme vydělali | kolik dáme státu ze zisku
        odhadni letošní daň | kolik bude daň za tenhle rok | spočítej zálohy na daň z příjmu
        kolik pošlu finančáku na zálohách | budu muset platit daňové zálohy | jaké zálohy má klient platit
        kolik nás bude stát daň z příjmů | předpis záloh na příští rok | co zaplatím na daních
        kolik doplatíme na dani | na jakou daň se mám připravit | kdy a kolik na zálohách
        proč firma se ziskem nemá žádnou daň | how much tax will we pay | what are our tax advances
        when are the tax prepayments due | why did we pay no tax on a profit | how much should I set aside for tax
        do we have to pay quarterly advances | kolik zaplatím daň z příjmů | kolik odvedeme na dani z příjmu
        kolik budeme muset zaplatit daní | jak to, že mám zisk a žádnou daň | proč neplatím daň, když jsem v zisku
        proč jsme nic neodvedli na dani, i když máme zisk | kolik si nechat stranou na daň
        kolik si šetřit na daně | jak velkou částku odložit na daň z příjmů""",
        (
            Slot("payout", _unless_about_a_payout),
            slots.choice("about", {"advances": "zaloh*/advance*/prepay*/instalment*"}),
        ),
        years=True,
        needs=_NOT_ANOTHER_TAX,
        buttons=("deadlines",),
        menu="duties",
        cues=(
            "zaloh*/advance*/prepayment* + na dan/danov*/dane/tax + !podil*",
            "kolik/how much + TAX"
            " + zaplatim*/odvedu/odvedem*/budu platit/budeme platit/stranou na/odlozit/will we pay/"
            "set aside + !DIVIDEND/INTEREST/srazk*/IF/pak",
            "proc/why + dan/dane/tax + neplat*/nezaplat*/zadn*/nulov*/no",
        ),
    ),
    Kind(
        "audit_and_size",
        about_company(duties.size_and_audit),
        """musíme mít audit | je pro nás audit povinný? | podléhá firma auditu | potřebujeme auditora
        musí závěrku ověřit auditor | vztahuje se na nás povinný audit | budeme muset příští rok na audit
        jak daleko jsme od limitu pro audit | můžeme audit zrušit | mají povinnost auditu | týká se nás audit
        jaká jsme účetní jednotka | jsme mikro, nebo malá účetní jednotka | do které velikostní kategorie spadáme
        urči kategorii účetní jednotky | jsme střední účetní jednotka? | překročili jsme limity pro malou jednotku
        kam patří firma podle zákona o účetnictví | kategorizace účetní jednotky | jak velká je to účetní jednotka
        splňujeme limity mikro jednotky | změní se nám kategorie | musí mít klient auditovanou závěrku
        audit ano nebo ne | do we need an audit | is a statutory audit required | what size category are we
        are we a micro or a small entity | must the accounts be audited""",
        (slots.choice("about", {"audit": "audit*", "size": "kategor*/jednotk*/velik*/mikro*/size/categor*/entity"}),),
        buttons=("deadlines",),
        menu="duties",
        cues=(
            "audit* + mus*/povinn*/potreb*/podleh*/tyka/need/required/must + !trail/stopa/file/kterych/kdo",
            "ucetni* jednotk* + kategor*/jaka/mikro/mala/stredni/velka",
            "size category",
        ),
    ),
    Kind(
        "deadlines",
        about_company(duties.deadlines),
        """kdy musíme dát závěrku do sbírky listin | jaký je termín zveřejnění výkazů
        do kdy poslat výkazy na rejstříkový soud | kdy se podává daňové přiznání
        do kdy podat přiznání k dani z příjmů | do kdy musí být valná hromada
        kdy nejpozději schválit účetní závěrku | jaké termíny nás čekají | jaké máme zákonné lhůty
        nezmeškali jsme zveřejnění | dokdy je potřeba založit závěrku | kolik času máme na přiznání
        kdy je splatná daň z příjmů | lhůta pro uložení závěrky | do kdy má družstvo svolat členskou schůzi
        kdy mají povinnost zveřejnit výsledky | termín pro daňové přiznání s poradcem | co a kdy musím odevzdat
        do kdy se musí výkazy vložit do rejstříku | kdy je deadline na závěrku | do kdy zveřejnit výroční zprávu
        when must we file the accounts | what is the deadline for the tax return
        by when must the statements be published | when is the general meeting due | what deadlines are coming up""",
        (
            slots.choice(
                "about",
                {
                    "return": "priznan*/TAX/return",
                    "approval": "valn*/schval*/schuz*/meeting/approv*",
                    "register": "zverejn*/sbirk*/rejstrik*/publish*/file/register",
                },
            ),
        ),
        years=True,
        needs=_NOT_ANOTHER_TAX,
        menu="duties",
        cues=(
            "do kdy/dokdy/termin*/lhut*/deadline*/by when"
            " + zaverk*/priznani/vykazy/zverejn*/valn*/sbirk*/return/accounts/statements",
        ),
    ),
]
