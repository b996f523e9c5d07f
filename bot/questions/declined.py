"""What statements cannot tell gets one sentence that says so, and who can."""

from bot.asking.kind import Kind, saying
from bot.intent import Intent
from bot.reply import Reply
from bot.turn import Turn


def unknown(turn: Turn, _: Intent) -> Reply:
    kinds = ("summary", "more", "help") if turn.chat.active_company else ("example", "help")
    return Reply(turn.t("chat.unknown"), [turn.button(kind) for kind in kinds], status="declined")


KINDS = [
    Kind(
        "unknown",
        unknown,
        """porostou příští rok ceny nemovitostí? | kam půjdou sazby | jaký bude kurz eura | will prices go up next year
        která zakázka nám vydělala nejvíc | který produkt se prodává nejlíp | nekradou mi zaměstnanci?""",
    ),
    Kind(
        "legal_matter",
        saying("chat.for_a_lawyer", status="declined"),
        """ručím za závazky firmy osobně? | můžou mi kvůli firmě vzít dům | přijdu o byt, když firma padne?
        odpovídá jednatel svým majetkem | může po mně banka chtít peníze jako po ručiteli
        půjdou po mém soukromém majetku? | ručí za dluhy i manželka | můžou mě za to zavřít
        hrozí mi jako jednateli trestní stíhání? | je to trestný čin | jak se zbavit společníka
        můžu vyloučit společníka z firmy | jak převést obchodní podíl na syna | co se stane s firmou při rozvodu
        jak dát zaměstnanci výpověď | jaké odstupné musím dát ze zákona | můžu odstoupit od smlouvy
        je ta smlouva platná | vyhraju soud s dodavatelem? | kdo zdědí firmu | sáhne exekutor na moje auto a chatu
        ručím jako společník celým svým majetkem | můžou mi obstavit osobní účet | jak změnit společenskou smlouvu
        mám nárok na náhradu škody | am I personally liable for the company's debts | can they take my house
        can I go to prison for this | how do I remove a shareholder | can I terminate the contract
        is the director liable with his own property""",
        cues=(
            "rucim/rucit/ruci/odpovidam/odpovida jednatel/liable + osobn*/svym/vlastnim/barak*/dum/domem/byt*/"
            "majetkem/jednatel*/spolecnik*/manzel*/personally/own/house",
            "vzit/vezm*/sebr*/zabav*/prijdu o/prijit o/take/lose + muj dum/mi dum/mi barak/mi byt/o dum/o barak/"
            "o byt/my house/my home + !co kdyz/_",
            "trestn*/vezeni/do basy/kriminal*/prison/jail/criminal*/vypoved/odstupne + !_",
        ),
    ),
    Kind(
        "tax_matter",
        saying("chat.for_a_tax_adviser", status="declined"),
        """můžu si dát do nákladů oběd s klientem | je auto daňově uznatelné | můžu si odečíst DPH z auta
        musím se stát plátcem DPH | jak zdanit prodej podílu | projde mi to u finančáku
        přijde mi daňová kontrola? | splňujeme pravidlo nízké kapitalizace
        jsou úroky ze zápůjčky daňově uznatelné | vyhovíme testu nízké kapitalizace | máme správně převodní ceny
        do jaké odpisové skupiny patří stroj | jak zaúčtovat dotaci | jak se účtuje leasing
        můžu uplatnit odpočet na výzkum | jak neplatit daně | je dar osvobozený od daně
        jaká sazba DPH platí na jídlo | můžu si dát dovolenou do nákladů | je home office daňový náklad
        kolik odvedu na DPH | is a company car tax deductible | do I have to register for VAT
        do we pass the thin capitalisation test | how do I book a grant""",
        cues=(
            "danove uznateln*/danov* uznateln*/danov* naklad/dat ~ do nakladu/deductible/nizk* kapitalizac*/thin capitali*/"
            "prevodni* cen*/odpisov* skupin*/jak ~ zauctovat/jak ~ zauctuj*",
            "dph/vat + odecist/odpocet/registr*/stat platcem/sazb*/priznani/odvedu/reclaim/register + !spolehliv*/"
            "nespolehliv*/unreliable/reliable",
        ),
    ),
]
