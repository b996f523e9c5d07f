"""Trusting another company with goods or money."""

from bot.asking import slots
from bot.asking.kind import NOT_SUPPOSED, Kind, about_company
from bot.views.decisions import credit

AMOUNT, DAYS = slots.amount("amount"), slots.days("days")
KINDS = [
    Kind(
        "worry_credit",
        about_company(credit.credit),
        """můžeme jim prodat za 500 tisíc na fakturu | chtějí materiál za 1,2 milionu na 45 dní, dát?
        jak vysoký limit jim dát | kolik jim můžu nechat dlužit | jakou splatnost jim můžu povolit
        žádají o splatnost 90 dní, mám souhlasit | objednali za 300 tisíc, můžu to poslat bez zálohy
        nastav jim kreditní limit | do jaké částky jim dodávat na fakturu | můžu jim zvednout limit na 2 miliony
        odebírají za 400 tisíc měsíčně, je to bezpečné | dáme jim zboží za 80 tisíc se splatností 14 dní?
        mám po nich chtít platbu předem | kolik jim můžeme dát na dluh | jaké platební podmínky jim nabídnout
        zaplatí nám fakturu za 5 milionů? | můžu pro ně udělat práci za 700 tisíc a fakturovat potom
        jak velkou expozici si u nich můžu dovolit | doporuč limit a splatnost | snesou limit milion
        můžu jim pustit kamion zboží za 900 tisíc na 30 dní | mám jim snížit limit
        jaký limit pro tohoto odběratele | můžu jim dodat za 10 milionů na 3 měsíce
        chtějí prodloužit splatnost na 60 dnů | prodat jim za 150k na splatnost? | můžeme jim půjčit 200 tisíc
        what credit limit should I give them | can I sell them 2m on 60 days
        they want goods for 300k on credit, should I agree | what payment terms can we offer this customer
        is it safe to invoice them 500k | how much can they owe us | jaký limit doporučíš | doporuč kreditní limit
        jaký úvěrový limit pro ně navrhuješ | kolik má být jejich kreditní limit""",
        (
            AMOUNT,
            DAYS,
            slots.choice(
                "period",
                {
                    "month": "mesicne/za mesic/kazd* mesic/monthly/per month/_ a month",
                    "year": "rocne/za rok/yearly/per year/_ a year",
                },
            ),
        ),
        buttons=("security", "worry_failure"),
        menu="partners",
        cues=(
            "limit* + THEM/kreditni/credit + dat/nastav*/doporuc*/navrh*/povol*/give/set/recommend + !ALERT",
            "jim/them + _ + dodat/prodat/zbozi/fakturu/splatnost*/sell/supply/deliver + !zaloh*/predem/predplat*/dluzi/owe/ALERT/oprav",
        ),
        replaces=("value credit_limit",),
    ),
    Kind(
        "pay_advance",
        about_company(credit.advance),
        """můžu jim zaplatit předem 500 tisíc | dodavatel chce zálohu milion, mám ji dát
        je bezpečné poslat jim zálohu | jak velkou zálohu jim můžu dát | chtějí 300 tisíc dopředu, nepřijdu o ně?
        mám jim uhradit zálohovou fakturu na 2 miliony | můžeme tomu dodavateli platit předem
        neutečou mi se zálohou | kolik jim můžu svěřit na záloze | stavební firma chce zálohu 1,5 milionu, dát?
        riskuju, když jim pošlu peníze předem | požadují platbu předem 800 tis, je to v pořádku
        mám dodavateli poslat akontaci 400 tisíc | dodají, když jim zaplatím dopředu
        můžeme jim předplatit zboží za 6 milionů | záloha 250 tisíc pro ně, ano nebo ne | vrátili by nám zálohu
        dát jim zálohu? | můžu jim dát zálohu 4 mil na výrobu | zaplatit jim proformu na 120 tisíc?
        smím jim poslat půlku ceny předem, je to 900 tisíc | can I pay them an advance of 1m
        the supplier wants 500k up front, is it safe | how large a deposit can we risk with them
        should we prepay this supplier | will I lose my down payment""",
        (AMOUNT,),
        buttons=("worry_failure",),
        menu="partners",
        cues=(
            "zaloh*/predem/dopredu/advance/up front/prepay + poslat/zaplatit/dat/uhradit/platit/pay/send"
            " + jim/dodavatel*/them/supplier + !chtit/TAX",
            "dodavatel*/supplier + chce/chteji/pozaduj*/wants + zaloh*/predem/dopredu/advance/up front",
        ),
    ),
    Kind(
        "security",
        about_company(credit.security),
        """jak si mám pohledávku zajistit | jakou záruku po nich chtít | mám chtít směnku? | stačí ručení jednatele
        čím se pojistit, aby zaplatili | jak se chránit před nezaplacením | mám si pohledávku pojistit
        jaké jištění požadovat | mají co dát do zástavy | chtít bankovní záruku, nebo směnku
        jak jim dodat bezpečně | co chtít jako záruku | potřebuju u nich zajištění?
        jak snížit riziko, že nezaplatí | jaké zajištění doporučuješ | mám požadovat ručení majitele
        pomůže výhrada vlastnictví | čím zajistit dodávku | jak se u nich krýt | jaký zajišťovací nástroj použít
        co po nich požadovat, abych o peníze nepřišel | jaké záruky si vyžádat | o jaké zajištění si říct
        what security should I ask for | should I ask for a guarantee | how do I protect myself against non-payment
        do I need collateral from them | should we insure this receivable""",
        buttons=("worry_credit",),
        menu="partners",
        cues=(
            "zajisteni/jisteni/zaruk*/smenk*/ruceni/security/collateral + chtit/pozadovat/vyzadat/rict/ask for + !BANK",
            "jak/cim/how + zajistit/pojistit/protect + se/pohledavk*/dodavk*/myself",
        ),
    ),
    Kind(
        "unpaid_invoice",
        about_company(credit.collection),
        """nezaplatili nám fakturu, co teď | dluží mi 200 tisíc už dva měsíce, jak postupovat
        jsou 30 dní po splatnosti, co s tím | mám je dát k soudu? | jak z nich dostat peníze
        neplatí nám, mám zastavit dodávky | faktura na 1,5 milionu je 90 dní po splatnosti, co dělat
        jak vymáhat pohledávku za nimi | visí nám 350 tisíc a neberou telefon | mám jim poslat předžalobní výzvu
        chtějí splátkový kalendář na dluh 600 tisíc, mám přistoupit | odběratel je v prodlení 20 dní, poraď
        mám ještě čekat, nebo vymáhat | mají u nás nezaplacené faktury za milion
        zpozdili se s platbou, co mám udělat | dluží nám a chtějí další zboží | už tři měsíce nám neplatí
        mám na ně podat insolvenční návrh | předat to právníkovi, nebo upomínat
        zákazník nám dluží 90 tisíc po splatnosti, jak na něj | co dělat s jejich neuhrazenou fakturou
        pořád neuhradili 2 miliony, co radíš | they have not paid our invoice, what now
        they owe us 400k, 60 days overdue, what should I do | should I sue them | how do I collect this debt
        the customer is late paying, should we stop deliveries | co dělat, když nám neplatí
        co s tím, že neplatí faktury | přestali platit, jak dál | co mám dělat, když mi nezaplatili
        neplatí a neodpovídají, co teď | jak postupovat proti neplatiči | mají zpoždění s platbami, co radíš""",
        (AMOUNT, DAYS),
        buttons=("security",),
        menu="partners",
        cues=(
            "dluzi nam/dluzi mi/nezaplatil* nam/nam nezaplatil*/neplati/owe us/not paid"
            f" + co ~ delat/co ted/co s tim/postupovat/what now/should + {NOT_SUPPOSED}",
            "jak/mam/how/should + vymahat/zalovat/predzalobni*/sue",
        ),
    ),
    Kind(
        "recovery",
        about_company(credit.recovery),
        """kolik dostanu, když zkrachují | co by mi zbylo z pohledávky v insolvenci | jaká by byla výtěžnost konkurzu
        kolik procent věřitelé uvidí | uvidím něco, když půjdou do konkurzu | o kolik přijdu, když padnou
        jaké uspokojení čekat v insolvenci | co dostanou věřitelé při úpadku
        kolik se mi vrátí z přihlášené pohledávky | zbyde na nás něco v konkursu
        kolik bychom vymohli při jejich krachu | pokryl by majetek v konkurzu věřitele
        what would I recover in a bankruptcy | how much do creditors get if they go bust
        what is the recovery rate if they fail""",
        buttons=("security",),
        cues=(
            "konkurz*/konkurs*/insolvenc*/zkrachuj*/bankruptcy"
            " + dostanu/dostal*/dostanem*/vytez*/uspokoj*/uvidim/recover* + kolik/co/jaka/jake/what/how much",
        ),
    ),
]
