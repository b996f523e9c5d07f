"""A report as a file, for whom and in which format; and the conclusion as text to paste."""

from dataclasses import replace

from bot.asking import slots
from bot.asking.kind import Heard, Kind, Slot, about_company
from bot.asking.loan_terms import RATE, YEARS
from bot.intent import Intent
from bot.reply import Reply
from bot.turn import Turn
from bot.views import attachments

_READERS = {
    "bank": "BANK/sporiteln*/uverov*/LOAN/leasingovk*/veritel*",
    "analyst": "bakalar*/diplom*/seminar*/thesis/analyt*/analyst*/audit*/kompletn*/uplnou/celou analyz*/full",
    "owner": "majitel*/vlastnik*/spolecnik*/jednatel*/sef*/klient*/pro me/pro mne/kratk*/strucn*/owner*/boss/client*/short",
}
_FORMATS = {
    "xlsx": "xlsx/xls/excel*/spreadsheet*/tabulk*/sesit*/workbook*",
    "docx": "docx/doc/word/wordu/wordovsk*/editov*/upravit/upravov*/upraviteln*/edit/editable",
    "pdf": "pdf*/vytisk*/vytist*/tisk*/print*",
}
_FILES = "pdf*/docx/word/wordu/excel*/xlsx"


def _read_option(intent: Intent, heard: Heard) -> Intent:
    """What a follow-up leaves unsaid stays as it was."""
    earlier = intent.option.split(".")
    chosen = (
        heard.parsed.first_of(patterns) or next((word for word in earlier if word in patterns), "")
        for patterns in (_READERS, _FORMATS)
    )
    return replace(intent, option=".".join(filter(None, chosen)))


def _answer(turn: Turn, intent: Intent) -> Reply | list[Reply]:
    """The bank's report applies for the loan that was just asked about, unless it names another."""
    last = turn.chat.context.get("last", {})
    asked = last.get("slots", {})
    is_same_company = intent.company in (None, turn.chat.active_company)
    if last.get("kind") == "worry_loan" and asked.get("product") != "guarantee" and is_same_company:
        loan = {name: asked[name] for name in ("amount", "years", "rate") if asked.get(name) is not None}
        loan["revolving"] = asked.get("product") == "overdraft"
        intent = intent if "amount" in intent.slots else replace(intent, slots=loan | intent.slots)
    return about_company(attachments.report)(turn, intent)


KINDS = [
    Kind(
        "report",
        _answer,
        """připrav podklady pro banku | potřebuju zprávu pro bankéře | udělej dokument k žádosti o úvěr
        podklady pro banku na úvěr 3 miliony na 5 let | zprávu do banky k půjčce 800 tisíc | sepiš žádost o úvěr 2 mil
        banka chce finanční plán a cash flow, pošli mi to | co mám poslat do banky, připrav to | udělej to pro banku
        chci materiál pro spořitelnu k úvěru 10 milionů za 6 % | vyrob podklad pro leasingovku | verzi pro banku prosím
        zpráva pro majitele | udělej krátkou zprávu pro šéfa | pár stránek pro společníky | zprávu pro jednatele v pdf
        připrav report pro klienta | materiál na valnou hromadu | pošli analýzu ve wordu | chci to v docx
        dej mi to jako dokument, který můžu upravit | celou analýzu do diplomky ve wordu | a ve wordu? | a pro banku?
        pošli sešit se vzorci | chci excel, kde si můžu měnit čísla | finanční plán v excelu | jaké zprávy umíš udělat
        prepare a report for the bank | I need a pack for a loan application of 2 million over 5 years
        make a short report for the owner | a document for our lender | send the analysis as a Word file
        I want an editable version | report for the bank for a loan of 500k | a workbook with live formulas""",
        (Slot("option", _read_option), slots.amount("amount"), YEARS, RATE),
        cues=(
            "wordu/docx/wordovsk*/word file/word document/in word/as word/editable",
            "podklad*/material/materialy/dokument*/zpravu/papiry/report/pack/document + pro bank*/do banky/bance/bankere/"
            "sporiteln*/leasingov*/k zadosti/k uveru/for the bank/for ~ lender*/loan application + !OFTEN",
            "zprava/zpravu/report/verzi + pro majitel*/pro vlastnik*/pro jednatel*/pro spolecnik*/for the owner* + !OFTEN",
            "sesit*/workbook/excel* + vzorc*/formulas/plan*/menit",
        ),
        menu="analysis",
    ),
    Kind(
        "written_summary",
        about_company(attachments.written_summary),
        """napiš pár vět o firmě, které můžu poslat mailem | sepiš mi text do e-mailu pro majitele
        potřebuju odstavec do zprávy pro klienta | zformuluj závěr finanční analýzy | napiš závěr do diplomky
        sepiš závěrečné zhodnocení do seminárky | napiš mi to jako souvislý text | shrň to do jednoho odstavce
        udělej z toho text, který zkopíruju | co mám napsat klientovi | naformuluj komentář k výsledkům
        napiš slovní hodnocení firmy | potřebuju komentář do výroční zprávy | sepiš průvodní dopis k závěrce
        text pro šéfa, ať to jen přepošlu | napiš mail společníkům, jak firma dopadla | připrav mail pro klienta
        jak to mám napsat do závěru práce | napiš abstrakt k analýze | závěr bakalářské práce | shrnutí do emailu
        napiš to celými větami bez odrážek | pár vět do zápisu z porady | slovní komentář pro vedení prosím
        sepiš stručné shrnutí pro jednatele | napiš resumé do posudku | dej mi odstavec do prezentace
        zformuluj mi to pro účetní do zprávy | napiš mi závěr | potřebuji text závěru do školní práce
        vytvoř krátký text o hospodaření firmy | napiš klientovi, jak na tom je | koncept e-mailu s výsledky
        write a paragraph I can paste into an email | draft a mail to the client about the results
        write the conclusion for my thesis | put it in a few sentences for my boss | give me a written summary
        write it as plain prose | I need a short commentary for the board minutes | draft a cover note for the accounts
        what should I write to the owner | a concluding paragraph for my essay | summary text to copy""",
        cues=(
            "napis*/sepis*/zformul*/naformul*/napsat/write/draft + zaver/zaveru/zaverecn*/shrnuti/resume/abstrakt/odstavec/"
            "text/komentar/hodnoceni/zhodnoceni/dopis/mail/email/mailu/par vet/conclusion/paragraph/summary/commentary/note"
            f" + !OFTEN + !{_FILES} + !kdyz/az/jakmile/pokud/when/if/dodavatel*/supplier*/asking/navrhni",
            f"odstavec do/jednoho odstavce/par vet/souvisl* text/vetami/paragraph/few sentences/prose/written summary + !{_FILES}",
            "shrnuti/shrn/zaver/text/summary/conclusion + do mailu/do emailu/do e mailu/bakalar*/diplom*/seminar*/thesis/"
            f"paste/copy/zkopir* + !kdy/kolik/proc/why/when + !OFTEN + !{_FILES}",
        ),
        menu="analysis",
    ),
]
