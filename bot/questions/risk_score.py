"""The risk score, which is also the answer to "what is their rating"."""

from bot.asking.kind import Kind, about_company
from bot.views.risk import risk_score

_EXAMPLES = """
jaký máme rating | jaký je jejich rating | dej jim rating | jaký rating bys nám dal | rating firmy | kreditní rating
jaké máme rizikové skóre | rizikové skóre | kolik mají bodů rizika | jak riziková je ta firma na škále | oboduj riziko
z čeho se skládá rizikové skóre | proč máme tak vysoké rizikové skóre | co nám kazí rizikové skóre | rozepiš skóre rizika
jak se počítá to vaše skóre | jakou známku bys firmě dal | oznámkuj firmu | ohodnoť je od nuly do sta | scoring | kreditní skóre
jaký scoring má ten odběratel | udělej mi scoring | jak by nás oskórovala banka | jakou máme rizikovou třídu | míra rizika
jak moc jsou rizikoví | jak rizikový klient to je | za co máme trestné body | zlepšil se nám rating? | jaký byl rating loni
do jaké rizikové kategorie patří | kolik bodů jsme dostali | jaké mají hodnocení rizika | co snižuje náš rating
what is their rating | what is our risk score | give them a credit rating | rate this company | credit score
how risky are they on a scale | explain the risk score | what drives the risk score | break down the risk score | score them
"""

KINDS = [
    Kind(
        "risk_score",
        about_company(risk_score),
        _EXAMPLES,
        cues=(
            "rating*/ratink*/scoring*/skoring*/oskoruj*/oboduj*/oskorov*"
            " + !altman*/taffler*/model*/form/formular*/ratingov*/LOAN/bankovn*/quick/ratio",
            "rizik*/risk/risky/kreditni/credit + skor*/score*/bodu/body/trid*/kategori*/znamk*/skal*/scale/hodnoceni/mira"
            " + !altman*/taffler*/z score",
        ),
        years=True,
        menu="partners",
        commands=("rating",),
        replaces=("value risk_score", "why risk_score", "formula risk_score"),
    )
]
