"""An everyday worry, answered by the rule base."""

from bot.asking.kind import Kind, about_company
from bot.views import diagnosis

KINDS = [Kind("worry_loan", about_company(diagnosis.worry), menu="money")]
