"""A report as a file."""

from bot.asking import slots
from bot.asking.kind import Kind, about_company
from bot.views import attachments

_FORMAT = slots.option({"xlsx": "xlsx/excel*/spreadsheet*/tabulk*"}, otherwise="pdf")
KINDS = [Kind("report", about_company(attachments.report), slots=(_FORMAT,))]
