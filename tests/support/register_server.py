"""The four registers on loopback, with invented companies. A request that the real one would reject fails the test."""

import json
import re
import threading
import time
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from itertools import count
from urllib.parse import parse_qsl, urlsplit
from xml.etree.ElementTree import fromstring

from tests.support import register_pages as pages

VAT = "{http://adis.mfcr.cz/rozhraniCRPDPH/}"


def ico_number(n):
    """The nth of a run of numbers with a right check digit."""
    digits = str(9_100_000 + n)
    return digits + str((11 - sum(int(d) * w for d, w in zip(digits, range(8, 1, -1), strict=True)) % 11) % 10)


@dataclass
class Firm:
    ico: str
    name: str = "Vzor s.r.o."
    ares: dict = field(default_factory=dict)  # what differs from a VAT-paying s.r.o. of 2007
    cases: list = field(default_factory=list)  # what differs in each row of ISIR
    unreliable: bool = False
    filings: list = field(default_factory=list)  # each a label, and the contents of its files

    @property
    def record(self):
        usual = {
            "pravniForma": "112",
            "datumVzniku": "2007-06-01",
            "dic": f"CZ{self.ico}",
            "sidlo": {"nazevObce": "Brno"},
        }
        record = {"ico": self.ico, "obchodniJmeno": self.name, **usual, **self.ares}
        return {key: value for key, value in record.items() if value is not None}


class RegisterServer:
    def __init__(self):
        self.firms, self.violations = {}, []
        self.requests = defaultdict(list)  # by register: the time, and the path with the body
        self.faults = {}  # by the start of a path: a status, a body and perhaps headers; or a function that gives them
        self.delay, self.expired_links = 0, 0
        self.most_at_once, self._at_once, self._lock = Counter(), Counter(), threading.Lock()
        self._tokens, self._sessions, self._ids = {}, defaultdict(set), count(1)
        server = self

        class Handler(BaseHTTPRequestHandler):
            def do_GET(self):
                status, body, *headers = server._serve(self)
                body = body.encode() if isinstance(body, str) else body
                self.send_response(status)
                for name, value in {"Content-Length": len(body), **dict(*headers)}.items():
                    self.send_header(name, value)
                self.end_headers()
                self.wfile.write(body)

            do_POST = do_GET

            def log_message(self, *_):
                pass

        self._http = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
        self._http.handle_error = lambda *_: None  # a client that gave up
        self.url = f"http://127.0.0.1:{self._http.server_port}"
        threading.Thread(target=self._http.serve_forever, args=(0.01,), daemon=True).start()

    def close(self):
        self._http.shutdown()
        self._http.server_close()
        assert not self.violations

    def environment(self):
        urls = {f"BILANCE_{name.upper()}_URL": f"{self.url}/{name}" for name in ("ares", "isir", "vat")}
        return {**urls, "BILANCE_JUSTICE_URL": self.url, "BILANCE_REGISTERS": "on"}

    def add(self, ico, name="Vzor s.r.o.", **more):
        self.firms[ico] = Firm(ico, name, **more)
        return self.firms[ico]

    def counts(self):
        return {register: len(requests) for register, requests in self.requests.items()}

    def _serve(self, request):
        body = request.rfile.read(int(request.headers.get("Content-Length", 0))).decode()
        register = request.path.split("/")[1].replace("ias", "justice")
        with self._lock:
            self.requests[register].append((time.time(), f"{request.path} {body}"))
            self._at_once[register] += 1
            self.most_at_once[register] = max(self.most_at_once[register], self._at_once[register])
        try:
            time.sleep(self.delay)
            for start, fault in self.faults.items():
                if request.path.startswith(start):
                    return fault() if callable(fault) else fault
            return getattr(self, f"_{register}")(request, body)
        except Exception as error:
            self.violations.append((request.path, repr(error)))
            return 400, ""
        finally:
            with self._lock:
                self._at_once[register] -= 1

    def _ares(self, request, body):
        if request.path == "/ares/ekonomicke-subjekty/vyhledat":
            assert request.command == "POST" and request.headers["Content-Type"] == "application/json"
            wanted = json.loads(body)
            assert (
                wanted.keys() - {"start", "pocet"} in ({"ico"}, {"obchodniJmeno"}) and len(wanted.get("ico", ())) <= 100
            )
            found = [
                firm.record
                for firm in self.firms.values()
                if firm.ico in wanted.get("ico", ()) or wanted.get("obchodniJmeno", "\0").lower() in firm.name.lower()
            ]
            return 200, json.dumps({"pocetCelkem": len(found), "ekonomickeSubjekty": found[: wanted["pocet"]]})
        is_res, ico = re.fullmatch(r"/ares/ekonomicke-subjekty(-res)?/(\d{8})", request.path).groups()
        if ico not in self.firms:
            return 404, json.dumps({"kod": "NENALEZENO", "popis": "Nenalezeno", "subKod": "VYSTUP_SUBJEKT_NENALEZEN"})
        trade = {"ico": ico, "primarniZaznam": True, "czNacePrevazujici": "25530", "czNacePrevazujici2008": "25620"}
        return 200, json.dumps({"icoId": ico, "zaznamy": [trade]} if is_res else self.firms[ico].record)

    def _soap(self, request, body):
        assert request.command == "POST" and request.headers["Content-Type"] == "text/xml; charset=utf-8"
        return fromstring(body).find("{http://schemas.xmlsoap.org/soap/envelope/}Body")[0]

    def _isir(self, request, body):
        call = self._soap(request, body)
        assert (
            call.tag == "{http://isirws.cca.cz/types/}getIsirWsCuzkDataRequest"
            and request.headers["SOAPAction"] == '""'
        )
        assert [child.tag for child in call] == ["ic", "maxPocetVysledku", "filtrAktualniRizeni"] and call[
            2
        ].text == "F"
        return 200, pages.isir(self.firms.get(call[0].text))

    def _vat(self, request, body):
        call = self._soap(request, body)
        assert call.tag == f"{VAT}StatusNespolehlivyPlatceRequest" and 0 < len(call) <= 100
        assert all(child.tag == f"{VAT}dic" and child.text.isdigit() for child in call)
        payers = {firm.record.get("dicSkDph") or firm.record.get("dic"): firm for firm in self.firms.values()}
        return 200, pages.vat({child.text: payers.get(f"CZ{child.text}") for child in call})

    def _justice(self, request, _):
        url = urlsplit(request.path)
        query, session = dict(parse_qsl(url.query)), request.headers["Cookie"] or f"JSESSIONID={next(self._ids)}"
        if url.path == "/ias/content/download":
            owner, content = self._tokens[query["id"]]
            self.expired_links -= 1
            return (200, content) if owner == session and self.expired_links < 0 else (404, "")
        if url.path == "/ias/ui/rejstrik-$firma":
            page = pages.search(self.firms.get(query["ico"]))
        elif url.path == "/ias/ui/vypis-sl-firma":
            self._sessions[session].add(query["subjektId"])
            page = pages.filings(self.firms[query["subjektId"][1:]])
        else:
            assert (
                url.path == "/ias/ui/vypis-sl-detail"
                and query["spis"]
                and query["subjektId"] in self._sessions[session]
            )
            firm = self.firms[query["subjektId"][1:]]
            tokens = {
                f"t{next(self._ids)}": (session, content) for content in firm.filings[int(query["dokument"]) - 1][1:]
            }
            self._tokens |= tokens
            page = pages.filing(firm, tokens)
        return 200, page, {"Set-Cookie": f"{session}; Path=/", "Content-Type": "text/html;charset=UTF-8"}
