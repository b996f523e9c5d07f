"""Hiding a finding that the user knows to be no problem, and showing it again."""

from dataclasses import replace

from bot.alerts.news import refresh
from bot.asking.kind import Heard, Kind, Slot
from bot.dossier import Profile
from bot.intent import Intent
from bot.reply import Reply
from bot.texts import join, lower_first
from bot.turn import Turn
from bot.views.diagnosis import findings_about
from bot.views.findings import title_of
from bot.views.reasons import grounds
from bot.views.view import View
from engine.text import fold
from rules.assessment import Finding

MOST_OFFERED = 8
STEM = 5  # letters
_DISMISS = """
tohle varování nechci vidět | tohle mi už nehlas | skryj to varování | to zjištění ignoruj | přestaň to hlásit
varování o zásobách vypni | neupozorňuj mě na nízkou hotovost | přestaň psát, že máme málo peněz | zadlužení mi nevyčítej
to není problém, máme kontokorent | to je v pořádku, o tom vím | o tom vím, už to neukazuj | tohle zjištění u nás neplatí
to s těmi pohledávkami je planý poplach | vysoké zásoby máme schválně, neřeš to | nehlas mi pořád tu likviditu
schovej zjištění o dluzích | odstraň to varování z diagnózy | to varování je mimo, dej ho pryč | nechci slyšet o marži
tenhle nález zamítám | tohle u nás neřeš | ignoruj varování o pojistném, jsou to odměny | vynech z diagnózy tu ztrátu
to varování nedává smysl, zruš ho | skrýt zjištění | nezobrazuj už ten problém se zásobami | falešný poplach, skryj to
dismiss this finding | hide that warning | stop telling me about the stock | ignore the warning about low cash
that is not a problem for us | I know about it, stop showing it | false alarm, hide it | do not show the debt warning again
"""
_RESTORE = """
vrať skrytá varování | zase ukazuj všechna varování | obnov skrytá zjištění | to varování zase ukazuj | zruš skrytí
co jsem skryl, vrať zpátky | chci zpátky to varování o zásobách | zapni zase to zjištění | přestaň ta varování skrývat
odkryj všechna zjištění | vrať do diagnózy, co jsem schoval | už nic neskrývej | znovu mě na to upozorňuj | obnov ignorovaná varování
skryl jsem to omylem | zase mi hlas tu hotovost | vrať zamítnutý nález | ta schovaná zjištění chci zase vidět
restore the hidden findings | show the dismissed warnings again | unhide all warnings | bring back the warning I hid
stop hiding findings | undo the dismissal
"""
_A_FINDING = "varovani/zjisteni/nalez*/vytk*/hlask*/warning*/finding*"
_AGAIN = "vrat*/obnov*/zase/znovu/zpatky/zpet/odkry*/restore/again/unhide/back"
_DISMISS_CUES = (
    f"skryj*/skryt/schov*/ignoruj*/odstran*/vynech*/vypni/nechci/pryc/zamit*/hide/dismiss/ignore + {_A_FINDING} + !{_AGAIN}",
    "nehlas/nehlaste/neukazuj*/nezobrazuj*/nevycitej/neuvadej*/plany poplach/falesny poplach/false alarm/stop showing/stop telling"
    " + !dobu/zatim/ted/tyden/mesic/for now",
)
_RESTORE_CUES = (f"{_AGAIN} + {_A_FINDING}/skryl*/schoval*/hid", "odkry*/unhide/neskryv*")


def _stems(text: str) -> set[str]:
    return {word[:STEM] for word in fold(text).replace(",", " ").split() if len(word) >= STEM}


def _read(intent: Intent, heard: Heard) -> Intent:
    shown = heard.previous.option if heard.previous and heard.previous.kind == "finding" else ""
    return replace(intent, option="", slots={"shown": shown, "stems": sorted(_stems(heard.parsed.text))})


def _meant(view: View, intent: Intent, findings: list[Finding]) -> list[Finding]:
    """By its id, by a word of its title, by the figure named, or as the one just shown."""
    about = findings_about(view, view.latest, intent.topic) if intent.topic else []
    stems = set(intent.slots.get("stems", ())) - {"firma", "compa"}
    choices = (
        [finding for finding in findings if finding.id == intent.option],
        [f for f in findings if f.is_problem and not f.explained_by and _stems(title_of(view, f)) & stems],
        [finding for finding in findings if finding in about],
        [finding for finding in findings if finding.id == intent.slots.get("shown")],
    )
    return next(filter(None, choices), [])


def _dismiss(turn: Turn, intent: Intent) -> Reply:
    record, t = turn.record(intent.company), turn.t
    view = turn.view(record)
    findings = [finding for finding in view.dossier.assessment(view.latest).findings if finding.can_be_dismissed]
    meant = _meant(view, intent, findings)
    if len(meant) != 1:
        offered = (meant or [finding for finding in findings if not finding.explained_by])[:MOST_OFFERED]
        buttons = [view.button("dismiss", option=finding.id, label=title_of(view, finding)) for finding in offered]
        return (
            Reply(t("setting.dismiss_which"), buttons, status="asked_back")
            if buttons
            else Reply(t("setting.nothing_to_dismiss"))
        )
    (finding,) = meant
    decides = any(
        finding in (ground, view.dossier.assessment(view.latest).root_of(ground))
        for ground in grounds(view, view.latest)
    )
    record.profile["dismissed"] = [*Profile(**record.profile).dismissed, finding.id]
    refresh(turn, record)
    text = join([t("setting.dismissed", title=title_of(view, finding)), decides and t("setting.verdict_stays")], " ")
    kind = [view.button("settings", option="kind", label=t.plain("button.kind"))] if decides else []
    return Reply(text, [view.button("restore", option=finding.id), view.button("summary"), *kind])


def _restore(turn: Turn, intent: Intent) -> Reply:
    """The finding that a button names, or else all."""
    record, t = turn.record(intent.company), turn.t
    dismissed = Profile(**record.profile).dismissed
    restored = [name for name in dismissed if intent.option in ("", name)]
    record.profile["dismissed"] = [name for name in dismissed if name not in restored]
    view = refresh(turn, record).view
    rules = view.dossier.reasoner.base.rules
    titles = [
        lower_first(title.plain(t.language)) for name in restored if name in rules and (title := rules[name].title)
    ]
    text = t("setting.restored", titles="; ".join(titles)) if titles else t("setting.nothing_dismissed")
    return Reply(text, view.buttons("summary"))


KINDS = [
    Kind("dismiss", _dismiss, _DISMISS, (Slot("finding", _read),), topic="hint", orders=True, cues=_DISMISS_CUES),
    Kind("restore", _restore, _RESTORE, orders=True, cues=_RESTORE_CUES),
]
