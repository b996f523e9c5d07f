"""The years ahead."""

from bot.asking.kind import Kind, about_company
from bot.views import outlook

KINDS = [Kind("forecast", about_company(outlook.outlook), topic="optional", years=True, menu="outlook")]
