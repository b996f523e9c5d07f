"""What the company is worth, and whether a price for it or for a stake is fair."""

from bot.asking import slots
from bot.asking.kind import NOT_SUPPOSED, Kind, about_company
from bot.views.decisions import worth

KINDS = [
    Kind(
        "worth",
        about_company(worth.worth),
        """kolik stojí moje firma | za kolik bych firmu prodal | oceň firmu | jaká je cena naší společnosti
        na kolik si mám firmu cenit | udělej ocenění | kolik bych dostal při prodeji firmy
        jakou hodnotu má ten podnik | kolik si mám říct za firmu | co by za nás dal kupec
        odhadni tržní hodnotu firmy | jakou cenu má můj poloviční podíl | kolik stojí 25 % firmy
        za kolik mám vyplatit společníka s 40 % | valuace | kolik za ně mám nabídnout
        mám nabídku 15 milionů za celou firmu, mám to vzít | dávají mi za podnik 4 mega, není to málo
        je 30 milionů za firmu férová cena | konkurence nás chce koupit za 8 milionů, co ty na to
        chtějí za tu firmu 20 milionů, není to moc | mám prodat firmu za 6 mil?
        kupec nabízí 50 milionů, je to dobrá nabídka | stojí ta firma za 12 milionů
        společník chce za svých 50 % tři miliony, je to přiměřené
        investor nabízí 10 milionů za 20 %, mám do toho jít | fond chce čtvrtinu firmy za 8 mil, je to spravedlivé
        kolik procent dát investorovi za 3 miliony | anděl vloží 2 miliony za 15 % podíl, je to dobrý obchod
        je 40 % za 6 milionů moc | vyplatí se koupit tuhle firmu za 9 milionů | kolik má firma cenu
        kolik je naše eseróčko hodné | za kolik se dá taková firma prodat | jaká je hodnota společnosti
        nabídli mi 7 milionů za sto procent, stačí to | what is my company worth | value the business
        I was offered 10m for the company, is that enough | how much could I sell it for
        an investor wants 30% for 5 million, is that fair | what is a 25% stake worth
        is 20m a fair price for them | give me a valuation | jakou má firma hodnotu | jaká je hodnota mé firmy
        hodnota firmy | kolik má podnik hodnotu | jakou hodnotu mají | jakou má naše společnost cenu
        kolik je hodnota podniku | spočítej hodnotu společnosti | jakou hodnotu má můj byznys
        jaká je hodnota podílu | kolik stojí čtvrtinový podíl | na kolik si cenit svůj podíl
        dostal jsem nabídku 18 milionů, mám firmu prodat | nabízejí 5 milionů za odkup, prodat?
        mám prodat za 40 milionů | jakou hodnotu má tahle firma | how much is the business worth
        what are they worth | what is the value of the company | how much is my share worth | company value
        what is it worth | kolik by někdo za podnik zaplatil | co by mi kdo dal za firmu | kolik by kupec nabídl
        what would a buyer pay for us | what would the shop fetch in a sale
        sestra chce z firmy odejít, kolik jí nabídnout za její polovinu""",
        (
            slots.amount("amount"),
            slots.share("share"),
            slots.choice(
                "deal",
                {
                    "sale": "odkoup*/odkup*/prodat/prodam/koupit/vyplatit/za svych/za muj/za moje/buy out/sell",
                    "investment": "investor*/investic*/invest*/fond*/andel*/vloz*/vklad*/angel/fund/raise",
                },
            ),
        ),
        menu="money",
        cues=(
            "hodnotu/hodnota/cenu/ocen*/valuac*/worth/valuation + firm*/spolecnost*/podnik*/byznys*/company/business"
            " + !pridan*/ucetni*/dcerin*/skore/ukazatel*/ASSETS/akci*/STOCK/FIXED/pokracovat/rozdil*",
            "za kolik/kolik/how much + prodat/prodal*/prodeji/sell + firmu/firmy/podnik/spolecnost/company/business",
            "nabiz*/nabid*/dava*/chce/chteji/offer* + _ + za firmu/za ~ firmu/za podnik/za podil/for the company",
            "vyplatit/odkoupit/buy out + jeho/jeji/svoji/svou/svuj/his/her + polovin*/tretin*/podil/half/stake + !zisk*",
            "what/kolik + fetch/would ~ pay for/by ~ dal za + sold/sale/buyer/kupec/prodeji + !STOCK/EQUIPMENT/_",
            f"investor*/fond + _ za _/_ for _ + {NOT_SUPPOSED}",
        ),
    ),
]
