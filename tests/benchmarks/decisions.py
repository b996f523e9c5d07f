"""From the words of a question to its decision: python -m tests.benchmarks.decisions"""

from contextlib import closing

from bot.asking.registry import kinds
from bot.asking.understand import warm_up
from rules.reasoner import Reasoner
from tests.benchmarks.measuring import p95, seconds
from tests.support.chatting import Office
from tests.support.samples import BATA

ASKED = (
    "worry_loan",
    "worry_credit",
    "worry_dividend",
    "afford_person",
    "afford_purchase",
    "take_order",
    "worth",
    "spare_cash",
)

if __name__ == "__main__":
    with closing(Reasoner()) as reasoner, closing(Office(reasoner)) as office:
        office.send(BATA.read_bytes())
        warm_up()
        questions = [text for name in ASKED for text in kinds()[name].wordings]
        times = [seconds(lambda text=text: office.say(text)) for text in questions]
        print(f"decision: p95 {p95(times) * 1000:.0f} ms, slowest {max(times) * 1000:.0f} ms, of {len(times)}")
