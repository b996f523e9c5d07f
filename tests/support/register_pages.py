"""Replies in the shape of the registers' own. A firm's id on the portal is its IČO after a 7."""

from html import escape

_ENVELOPE = '<s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/"><s:Body>{}</s:Body></s:Envelope>'


def _elements(fields):
    return "".join(f"<{name}>{escape(str(value))}</{name}>" for name, value in fields.items() if value is not None)


def isir_reply(state, rows=""):
    reply = f'<n:getIsirWsCuzkDataResponse xmlns:n="http://isirws.cca.cz/types/">{rows}<stav>{_elements(state)}</stav>'
    return _ENVELOPE.format(reply + "</n:getIsirWsCuzkDataResponse>")


def isir(firm):
    if not (firm and firm.cases):
        return isir_reply({"kodChyby": "WS2", "textChyby": "Prázdný výsledek"})
    usual = {
        "ic": firm.ico,
        "cisloSenatu": 25,
        "druhVec": "INS",
        "rocnik": 2024,
        "nazevOrganizace": "Krajský soud v Brně",
    }
    rows = "".join(f"<data>{_elements({**usual, 'bcVec': n, **case})}</data>" for n, case in enumerate(firm.cases, 100))
    return isir_reply({"pocetVysledku": len(firm.cases), "relevanceVysledku": 2}, rows)


def vat(firms, code=0):
    def mark(firm):
        return (
            '"NENALEZEN"'
            if not firm
            else '"ANO" datumZverejneniNespolehlivosti="2024-03-16"'
            if firm.unreliable
            else '"NE"'
        )

    rows = "".join(f'<statusPlatceDPH dic="{dic}" nespolehlivyPlatce={mark(firm)}/>' for dic, firm in firms.items())
    name = "StatusNespolehlivyPlatceResponse"
    return _ENVELOPE.format(
        f'<{name} xmlns="http://adis.mfcr.cz/rozhraniCRPDPH/"><status statusCode="{code}"/>{rows}</{name}>'
    )


def _page(body):
    return f'<!DOCTYPE html><html lang="cs"><head><title>Veřejný rejstřík a Sbírka listin</title></head><body>{body}</body></html>'


def _identity(firm, caption="Identifikační číslo"):
    digits = f"{firm.ico[:3]}<span></span>{firm.ico[3:5]}<span></span>{firm.ico[5:]}"
    return f"<table><tr><th>Název:</th><td>{escape(firm.name)}</td></tr><tr><th>{caption}:</th><td>{digits}</td></tr></table>"


def search(firm):
    links = firm and f'<ul><li><a href="./vypis-sl-firma?subjektId=7{firm.ico}">Sbírka listin</a></li></ul>'
    result = f'<ol><li class="result"><div>{_identity(firm, "IČO")}{links}</div></li></ol>' if firm else ""
    return _page(f"<h2>Počet nalezených subjektů: <span>{int(bool(firm))}</span></h2>{result}")


def filings(firm):
    rows = [
        f'<tr><td><a href="./vypis-sl-detail?dokument={n}&amp;subjektId=7{firm.ico}&amp;spis=9">C&nbsp;1/SL{n}/KSBR</a></td>'
        f'<td><span class="symbol">{label}</span></td><td></td><td>1.7.2024</td><td>{n}.7.2024</td><td>4</td></tr>'
        for n, (label, *_) in enumerate(firm.filings, 1)
    ]
    head = (
        "<thead><tr><th>Číslo listiny</th><th>Typ listiny</th><th>Vznik listiny</th><th>Došlo na soud</th></tr></thead>"
    )
    table = f'<table class="list">{head}<tbody>{"".join(reversed(rows))}</tbody></table>'
    return _page(f"<h1>Sbírka listin</h1>{_identity(firm)}<h2>Přehled listin</h2>{table}")


def filing(firm, tokens):
    links = "".join(
        f'<a href="/ias/content/download?id={token}"><span>../závěrka {n}.csv</span><span> (2 kB, počet stran: 4)</span></a>'
        for n, token in enumerate(tokens, 1)
    )
    return _page(
        f"<h1>Sbírka listin</h1>{_identity(firm)}<table><tr><th>Digitální podoba:</th><td>{links}</td></tr></table>"
    )
