"""Each report, from the statements to its file, once warm: python -m tests.benchmarks.reports"""

from contextlib import closing

from bot.views.attachments import report_attachment
from bot.views.report import AUDIENCES
from rules.reasoner import Reasoner
from tests.benchmarks.measuring import seconds
from tests.support.documents import COMPANIES, drawn, view_of

REPORTS = [*((audience, kind) for kind in ("pdf", "docx") for audience in AUDIENCES), ("analyst", "xlsx")]


def make(reasoner, company, audience, kind):
    attachment = report_attachment(view_of(reasoner, COMPANIES[company], loan_requested=5000), kind, audience)
    drawn(attachment.maker, attachment.spec)


if __name__ == "__main__":
    with closing(Reasoner()) as running:
        for report in REPORTS:
            make(running, "one year", *report)
            times = [
                seconds(lambda c=company, r=report: make(running, c, *r), 3) for company in ("healthy", "twelve years")
            ]
            print(f"{' '.join(report)}: five years {times[0]:.1f} s, twelve years {times[1]:.1f} s", flush=True)
