"""What the company is worth, and where an offer or an investor's stake falls in that range."""

from bot.intent import Intent
from bot.reply import Reply
from bot.texts import Html, bold, join, paragraphs
from bot.views.decisions.case import Case
from bot.views.view import View

FAST_GROWTH = 0.3


def worth(view: View, intent: Intent) -> Reply:
    slots, t, case = intent.slots, view.t, Case(view, intent)
    low, high = case["worth_low"], case["worth_high"]
    if low is None or high is None:
        return case.cannot_tell("period_result", "break_up_value")
    amount, share = slots.get("amount"), slots.get("share") or 1
    if share > 1:
        return Reply(t("decision.share_too_large"), status="asked_back")
    notes = [t("decision.no_valuation")]
    if not amount:
        first = t("decision.worthless") if high <= 0 else t("decision.worth", low=low, high=high)
        first = t("decision.worth_about", high=high) if 0 < high <= 1.02 * low else first
        part = share < 1 and high > 0 and t("decision.worth_of_share", share=share, low=share * low, high=share * high)
        text = paragraphs(join([bold(first), part]), _methods(case), case.small_print(case.basis("worth_high"), notes))
        return Reply(text)
    invested = slots.get("deal") == "investment" and share < 1
    price = amount / share - (amount if invested else 0)
    case.tell(asked_price=price)
    if not (decision := case.decide("offer")):
        return case.cannot_tell("worth_low", "worth_high")
    if share < 1:
        reading = "decision.read_investment" if invested else "decision.read_stake"
        decision.text = t.plain(reading, amount=amount, share=share, whole=amount / share, before=price)
    fair = (
        invested and low > 0 and t("decision.fair_stake", least=amount / (high + amount), most=amount / (low + amount))
    )
    reply = case.reply(decision, _methods(case), fair, notes=notes)
    if share < 1:
        other = "sale" if invested else "investment"
        reply.offers = [case.offer(t.plain(f"decision.deal_{other}"), deal=other)]
    return reply


def _methods(case: Case) -> Html:
    t, ebitda, claims = case.t, case["ordinary_ebitda"] or 0, case["claims_before_owners"]
    by_multiple = ebitda > 0 and claims is not None and not case["is_holding"]
    low, high = case["worth_by_low_multiple"] or 0, case["worth_by_high_multiple"] or 0
    earnings, floor = case["capitalised_earnings"], case["break_up_value"] or 0
    lines = [
        by_multiple and t(
            "decision.by_multiple_less" if (claims or 0) >= 0 else "decision.by_multiple_plus",
            few=case["low_multiple"], many=case["high_multiple"], ebitda=ebitda, claims=abs(claims or 0),
            result=t("decision.range", low=max(low, 0), high=high) if high > 0 else t("decision.nothing_left"),
        ),
        ebitda <= 0 and not earnings and t("decision.no_earnings"),
        earnings and not case["is_landlord"] and t(
            "decision.by_earnings", profit=case["profit_to_capitalise"], rate=case["required_return"], worth=earnings
        ),
        t("decision.by_assets" if case["hidden_property_gain"] else "decision.by_books", worth=case["net_asset_value"]),
        floor > 0 and floor == case["worth_low"] != case["net_asset_value"] and t("decision.by_break_up", worth=floor),
        (case["ordinary_ebitda"] is None or claims is None) and t("decision.worth_abridged"),
        case["all_owner_loans"] and t("decision.worth_without_loans", loans=case["all_owner_loans"]),
        (case["sales_growth"] or 0) > FAST_GROWTH and t("decision.growth_worth", growth=case["sales_growth"]),
        case["is_holding"] and t("decision.holding_worth"),
    ]  # fmt: skip
    return join(lines)
