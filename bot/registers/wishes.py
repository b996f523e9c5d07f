"""Messages that ask for a look-up. They are known by strict patterns, because what they name leaves the machine."""

import re

from bot.intent import Intent
from engine.icos import is_surely_ico
from engine.statements.heading import legal_form_of
from engine.text import fold, tidy

LONGEST_NAME = 100
_NUMBER = re.compile(r"(?<![\w.+-])(?:cz)?(\d{6,8}|\d{3} \d\d \d{3}|\d\d \d\d \d\d \d\d)(?!\w|[.,]\d{1,3}\b)")
_CAPTIONED = re.compile(
    r"\b(?:ico?|dic|company (?:id|number))\b[:. ]*(?:je |is )?(?:cz)?(\d{3} \d\d \d{3}|\d{4,8})(?!\d)"
)
_STRONG = r"(?:prover\w*|proklepn\w*|(?:pro|vy)?lustr\w*|look ?up|vet)"
_VERB = rf"(?:{_STRONG}|over(?:te|it)?|vyhled\w+|najd\w+|zkontrol\w+|check(?: out)?|find|search(?: for)?)"
_NOUN = r"(?:firm[uay]?|spolecnost|odberatele|dodavatele|zakaznika|klienta|company|customer|supplier|client)"
_POLITE = r"(?:(?:prosim|please|muzes|muzete|can you|could you|chci|potrebuj[iu]|mi|nam|the|tu|tuto|tuhle|ten),? )*"
_WHERE = r"(?: (?:v|ve|in the|in) (?:\w+ )?(?:rejstri\w+|regist\w+|aresu?))?"
_WATCH, _STOP = r"\b(?:hlid\w+|sled\w+|watch\w*|monitor\w*)", r"\b(?:presta\w+|zrus\w*|ne(?:hlid|sled)\w+|stop|unwatch)"
_FILLER = re.compile(
    rf"\b(?:{_VERB}|{_NOUN}|ico?|dic|a|and|prosim|please|mi|tyto|tyhle|these|seznam|list|portfolio|pridej|add|do|to"
    rf"|portfolia|firem|companies|customers|odberatelu)\b|{_WATCH}|{_STOP}|^\d{{1,3}}[.)]|[\W_]",
    re.MULTILINE,
)
_ORDER = re.compile(
    rf"{_POLITE}(?P<verb>{_VERB}) {_POLITE}(?P<noun>{_NOUN}\b:? ?)?(?P<name>.*?){_WHERE}(?:,? (?:prosim|please))?"
)
_QUESTION = re.compile(
    rf"(?:je|neni|is) (?:the )?(?P<noun>{_NOUN} )?(?P<name>.+?) "
    r"(?:v insolvenci|v likvidaci|v konkur[sz]u|(?:ne)?spolehliv\w+ platce\w*(?: dph)?|in insolvency|in liquidation)"
)
_THEM = re.compile(r"|je|ji|ho|them|it|this company")
_NO_NAME = re.compile(
    r"(?:z|ze|v|ve|na|pro|podle|za|od|s|se|o|jestli|zda|jak|co|kter\w+|ta|tato|nase|moje|cel\w+|znovu|dukladne|poradne"
    r"|for|on|in|with|if|whether|that|against|again|our|my)\b(?![.&-])"
)
_AFTERTHOUGHT = re.compile(r"(?:,? (?:jestli|zda|a (?:rekni|dej|kolik)|whether|and tell)|, (?:jak|co|if))\b.*|[?!].*")
_WATCHING = re.compile(
    rf"{_POLITE}(?P<stop>{_STOP} )?{_WATCH} {_POLITE}(?:(?:je|ji|them|firmu|company|this company){_WHERE}"
    r"|(?:(?:jim|u nich|jejich|their) )?(?:insolven\w+(?: rejstrik| register)?|rejstriky|registers)|v rejstricich"
    rf"|{_NOUN} (?P<name>\D+?){_WHERE})"
)


def recognise(text: str) -> Intent | None:
    if text.startswith("/"):
        return None
    return _numbers("\n".join(map(fold, text.splitlines()))) or (_named(tidy(text)) if len(text) < 200 else None)


def _numbers(text: str) -> Intent | None:
    numbers, lines = _NUMBER.findall(text), [line for line in text.splitlines() if line]
    sure, captioned = [number for number in numbers if is_surely_ico(number)], _CAPTIONED.findall(text)
    is_bare = not _FILLER.sub("", _NUMBER.sub(" ", text))
    whole = [number for number in sure if len(number) >= 8]
    if is_bare and len(numbers) > 1 and 2 * len(sure) >= len(numbers):
        found = numbers
    elif is_bare and len(numbers) == 1 and len(numbers[0]) >= 8:
        found = numbers
        if not captioned and text == numbers[0] and text.endswith("000"):  # more likely an amount
            return Intent("lookup", option=text, slots={"unsure": True}) if sure else None
    elif len(lines) > 1 and len(whole) >= max(0.6 * len(lines), 2):
        found = [number for number in numbers if len(number) >= 8 or number in sure]  # a list with names
    elif captioned and len(lines) <= 2:
        found = captioned
    else:
        found = [number for number in whole if len(lines) == 1 and _stands_for_a_company(number, text)]
    if len(found) > 1:
        return Intent("lookup_list", slots={"icos": found, "stop": bool(is_bare and re.search(_STOP, text))})
    if found and re.search(_WATCH + "|" + _STOP, text):
        return Intent("register_watch", option=f"{found[0]}:{'off' if re.search(_STOP, text) else 'on'}")
    return Intent("lookup", option=found[0]) if found else None


def _stands_for_a_company(number: str, text: str) -> bool:
    return bool(
        re.search(rf"\b(?:{_VERB}|{_NOUN}|firme|spolecnosti) (?:cz)?{number}(?! ?(?:kc|czk|,-))", text)
        or re.search(rf"{number} (?:je )?(?:v|in) (?:insolven|likvidac|liquidation|konkur)", text)
    )


def _named(text: str) -> Intent | None:
    folded = "".join(fold(letter)[:1] or " " for letter in text)  # letter for letter, so that places carry over
    folded = _AFTERTHOUGHT.sub("", folded).rstrip()
    if watching := _WATCHING.fullmatch(folded.rstrip(".")):
        if not watching["name"]:
            return Intent("register_watch", option=":off" if watching["stop"] else ":on")
        name = text[watching.start("name") : watching.end("name")]
        is_name = name[0].isupper() and len(name.split()) <= 4 and not watching["stop"]
        return Intent("lookup", option=name, slots={"watch": True}) if is_name else None
    if not (found := _ORDER.fullmatch(folded) or _QUESTION.fullmatch(folded)):
        return None
    name = text[found.start("name") : found.end("name")].strip(" ,:„“”\"'")
    is_strong = bool(re.fullmatch(_STRONG, found.groupdict().get("verb") or ""))
    if _THEM.fullmatch(fold(name).rstrip(".")):
        return Intent("lookup") if is_strong else None
    is_proper = name[0].isupper() and not (name.isupper() and not found["noun"])  # ROE is no company
    if legal_form_of(name) and (is_proper or found["noun"] or is_strong):
        return Intent("lookup", option=name[:LONGEST_NAME])
    if _NO_NAME.match(name) or _NO_NAME.match(fold(name)) and not is_proper:
        return None
    if not (found["noun"] and (is_proper or is_strong) or is_proper and is_strong):
        return None
    is_sure = found["noun"] and len(name.split()) <= (6 if is_proper else 3)
    return Intent("lookup", option=name.rstrip(".")[:LONGEST_NAME], slots={} if is_sure else {"unsure": True})
