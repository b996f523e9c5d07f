"""An intent to its replies: the question for a slot that is missing, or else the answer with its buttons."""

from dataclasses import replace

from bot.asking.registry import kinds, replacements
from bot.intent import Intent
from bot.reply import Reply
from bot.turn import Turn
from engine.indicators.catalogue import catalogue
from engine.problems import Refusal


def handle(turn: Turn, intent: Intent) -> list[Reply]:
    kind = kinds().get(intent.kind)
    if kind is None or intent.topic not in catalogue() and (intent.topic or kind.topic == "required"):
        raise Refusal("old_button")
    if better := replacements().get(f"{intent.kind} {intent.topic}"):
        kind, intent = kinds()[better], replace(intent, kind=better)
    is_a_question = bool(kind.topic or kind.years or kind.slots)
    turn.asked = intent if is_a_question and not kind.orders else None
    for slot in kind.slots:
        if question := slot.ask(turn, intent):
            turn.remember(replace(intent, awaits=slot.name))
            return [_with_offers(turn, intent, replace(question, status="asked_back"))]
    remembered = turn.chat.context.get("last")
    answer = kind.answer(turn, intent)
    replies = [_with_offers(turn, intent, reply) for reply in (answer if isinstance(answer, list) else [answer])]
    if is_a_question and turn.chat.context.get("last") is remembered:
        turn.remember(intent)
    if replies and kind.buttons:
        present = {button.label for button in replies[-1].buttons}
        more = [turn.button(name, company=turn.chat.active_company) for name in kind.buttons]
        replies[-1].buttons += [button for button in more if button.label not in present]
    return replies


def _with_offers(turn: Turn, intent: Intent, reply: Reply) -> Reply:
    if not reply.offers:
        return reply
    company = intent.company or turn.chat.active_company
    offers = [(label, replace(own, company=own.company or company, awaits="")) for label, own in reply.offers]
    return replace(reply, buttons=[*turn.offer(offers), *reply.buttons], offers=[])
