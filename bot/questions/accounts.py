"""An account's balance, the accounts behind a figure, and moving an account to another row or maturity."""

import re
from dataclasses import replace

from bot.alerts.news import refresh
from bot.asking.kind import Heard, Kind, Slot, about_company
from bot.asking.month_slot import MONTHS, account_in
from bot.intent import Intent
from bot.language.parsing import parse
from bot.reply import Reply
from bot.texts import join, paragraphs
from bot.turn import Turn
from bot.views import account_balances
from bot.views.accounts import account_name
from bot.views.view import View
from engine.accounts.chart import form_of, with_maturity
from engine.accounts.details import rows_now
from engine.accounts.statements import RESULT
from engine.text import fold

_PLAIN = re.compile(r"((zustatek|stav|obraty?|balance of|kolik je na|co je na) )?(ucet|uctu|account) [\d./x]+\W*")
_TARGET = re.compile(r"\b(?:do|mezi|pod|jako|na|to|under|as|into|je|jsou|is) (?!uct)(.*)")
_MATURITIES = {
    "back": r"\b(vrat|zpet|zpatky|puvodn|zrus|back|undo|reset)",
    "short": r"kratkodob|short.term|do (jednoho )?roka|do (jednoho )?roku|within a year|current liab",
    "long": r"dlouhodob(?!\w* (\w+ )?majet)|long.term|nad (jeden )?rok|za vic nez rok|over a year",
}
_AFFECTED = ("current_ratio", "equity_ratio", "operating_result", "gross_margin")
MOST_CHOICES = 12


def _plainly(text: str) -> Intent | None:
    account = account_in(text) if _PLAIN.fullmatch(fold(text)) else None
    return Intent("account", slots={"account": account}) if account else None


def _read_move(intent: Intent, heard: Heard) -> Intent:
    text, slots = fold(heard.parsed.text), dict(intent.slots)
    bare = re.search(r"(?<![\d,])\d{3}(?:\.?\d{3})?(?![\d,]| ?(?:\d{3}|tis|mil|kc))", text)
    if account := account_in(text) or bare and bare[0].replace(".", ""):
        slots["account"] = account
    # "z dlouhodobých do krátkodobých": where it comes from says nothing.
    rest = re.sub(r"\b(ze?|from|neni|ne|not) (\w+[ -]){0,1}?(\w+dob\w+|\w+.term)", " ", text)
    said = _TARGET.search(rest)
    rows = [m.key for m in parse(said[1] if said else rest, heard.parsed.latest_year).mentions if form_of(m.key)]
    maturity = next((name for name, pattern in _MATURITIES.items() if re.search(pattern, rest)), None)
    home = form_of(rows[0]) if rows else None
    if maturity and (maturity == "back" or not home or rows[0] in home.children or not said):
        slots["to"] = maturity
    elif rows and (said or heard.asked == "to"):
        slots["to"] = with_maturity(rows[0], maturity == "long") or rows[0] if maturity else rows[0]
    return replace(intent, slots=slots)


def _ask_account(turn: Turn, intent: Intent) -> Reply | None:
    view = turn.view(turn.record(intent.company))
    if "account" in intent.slots or not view.dossier.books.accounts.ledgers:
        return None
    return Reply(paragraphs(view.t("account.ask_which"), account_balances.moves(view)))


def _choices(view: View, intent: Intent, text: str, targets: list[str]) -> Reply:
    def label(target: str) -> str:
        return view.t.plain(f"account.to_{target}") if target in _MATURITIES else view.t.name(target)

    offers = [(label(to), replace(intent, slots={**intent.slots, "to": to})) for to in targets[:MOST_CHOICES]]
    return Reply(view.t(text, account=account_name(view, intent.slots["account"])), offers=offers, status="asked_back")


def _ask_target(turn: Turn, intent: Intent) -> Reply | None:
    view = turn.view(turn.record(intent.company))
    rows = rows_now(view.dossier.books.accounts, intent.slots.get("account", "?"))
    target = intent.slots.get("to", "")
    if not rows:
        return None
    if not target:
        maturities = [to for to in ("short", "long") if all(with_maturity(row, to == "long") for row in rows.values())]
        return _choices(view, intent, "account.ask_where", maturities)
    if (home := form_of(target)) and target in home.children:  # an account goes to one row, not to a total
        leaves = [
            key for key in home.rows if key not in (*home.children, RESULT) and target in dict(home.ancestors(key))
        ]
        return _choices(view, intent, "account.ask_row", leaves)
    return None


def _move(turn: Turn, intent: Intent) -> Reply:
    record = turn.record(intent.company)
    before, account, target = turn.view(record), intent.slots.get("account", ""), intent.slots.get("to", "")
    t, rows = before.t, rows_now(before.dossier.books.accounts, account)
    if not rows:
        return account_balances.no_such_account(before, account)
    kept = {own: row for own, row in record.profile.get("moved_accounts", {}).items() if not own.startswith(account)}
    wanted = {
        own: with_maturity(row, target == "long") if target in _MATURITIES else target for own, row in rows.items()
    }
    if target != "back":
        homes = [(own, form_of(row or "")) for own, row in wanted.items()]
        if RESULT in wanted.values() or any(not home or (home.part == "income") != (own >= "5") for own, home in homes):
            return Reply(t("account.no_maturity" if target in _MATURITIES else "account.wrong_part"), status="declined")
        # Under the number as given, so that it also holds for analytic accounts that are opened later.
        kept |= {account: next(iter(wanted.values()))} if len(set(wanted.values())) == 1 else wanted
    record.profile["moved_accounts"] = kept
    news = refresh(turn, record)
    after, name = news.view, account_name(before, account)
    now = dict.fromkeys(rows_now(after.dossier.books.accounts, account).values())
    effects = [
        f"• {t.name(key)}: {old} → {new}"
        for key in _AFFECTED
        if (old := before.value(key, before.latest)) != (new := after.value(key, after.latest))
    ]
    said = t(
        "account.moved_back" if target == "back" else "account.moved",
        account=name,
        rows=account_balances.row_names(after, now),
    )
    undo = (t.plain("account.to_back"), replace(intent, slots={"account": account, "to": "back"}))
    text = paragraphs(
        join([len(turn.store.company_names()) > 1 and f"{after.name}:", said], " "), join(effects), join(news.watches)
    )
    return Reply(text, after.buttons("summary"), offers=[undo] * (target != "back"))


KINDS = [
    Kind(
        "account",
        about_company(account_balances.answer),
        """jaký je zůstatek účtu 221 | kolik máme na účtu 311 | kolik je letos na účtu 518100 | co všechno je na účtu 548
        ukaž účet 321 | stav účtu 343 ke konci března | obrat účtu 602 v dubnu | kolik bylo na účtu 501 loni
        jak se vyvíjí účet 521 | proč vzrostl účet 518 | kolik dělá účet 562 | rozepiš účet 518 na analytiky
        co visí na účtu 378 | saldo účtu 365 | kam patří účet 379 | v jakém řádku je účet 461 | analytika 518
        rozepiš služby podle účtů | z jakých účtů se skládají tržby | které účty jsou v krátkodobých závazcích
        ukaž náklady po účtech | pohledávky podle účtů | rozpad osobních nákladů na účty | výnosy po analytikách
        jaké účty tvoří zásoby | dej mi to po účtech | na kterých účtech to je | rozděl to podle účtů
        které účty jsem přeřadil | seznam přesunutých účtů | what is the balance of account 221 | show account 518
        how much is on account 311 | break services down by account | which accounts make up sales | costs by account
        account 602 in March | what was booked to account 548 | which accounts have I moved""",
        (MONTHS,),
        topic="hint",
        needs="ucet _/uctu _/ucte _/podle uctu/jakych uctu/presunut*/ucty/uctech/analytik*/account _/accounts/by account",
        cues=(
            "zustat*/stav*/obrat*/saldo/ukaz*/rozepi*/ASKING + ucet _/uctu _/account _"
            " + !kdyz/kdyby*/aby*/if/mam na/jen/cash/co je ucet/milion*",
            "po uctech/podle uctu/po analytik*/by account/jakych uctu/ktere ucty/jake ucty/kterych uctech/which accounts + !UP",
        ),
        claims=_plainly,
    ),
    Kind(
        "move_account",
        _move,
        """přesuň účet 461 do krátkodobých | účet 365 je dlouhodobý | účet 231 ber jako dlouhodobý úvěr | přeřaď účet 379
        zařaď účet 378 mezi dlouhodobé pohledávky | dej účet 518300 do osobních nákladů | účet 648 patří do tržeb za služby
        přehoď 365100 do dlouhodobých závazků | počítej účet 479 jako krátkodobý | chci přeřadit účet | přesuň účet jinam
        účet 461200 je splatný do roka | úvěr na účtu 461 je krátkodobý | půjčka na účtu 365 je dlouhodobá
        účet 311900 dej mezi dlouhodobé | 461 má být v krátkodobých závazcích | změň zařazení účtu 249 | změň splatnost účtu 475
        účet 365 zařaď do ostatních kapitálových fondů | vykazuj účet 548 ve službách | převeď účet 502 do služeb
        účet 379 není krátkodobý, je dlouhodobý | přesuň 461 z dlouhodobých do krátkodobých | účet 314 je dlouhodobá záloha
        vrať účet 461 zpátky | vrať účet 365 na původní místo | zruš přesun účtu 518300 | účet 231 zařaď jako dřív, zpět
        move account 461 to short-term | treat account 365 as long-term | account 379 is long-term | reclassify account 249
        put account 518300 under wages | account 648 belongs in sales | move account 461 back | I want to move an account""",
        (Slot("account", _read_move, _ask_account), Slot("to", _read_move, _ask_target)),
        orders=True,
        cues=(
            "presun*/prerad*/prehod*/zarad*/zarazeni/vykazuj*/patri/move/reclassif*/belongs + ucet/uctu _/account + _ + !ASKING/penize",
            "dej/preved*/vrat*/ber/pocitej/put/treat + ucet _/account _ + !ASKING",
            "ucet _/uctu _/account _ + kratkodob*/dlouhodob*/short term/long term/do roka/zpet/zpatky/back + !ASKING",
        ),
        needs="ucet/uctu/ucte/account/presun*/prerad*/prehod*/zarad*/kratkodob*/dlouhodob*",
    ),
]
