"""Answers with a yes, a no or an amount. The rule base decides; these add how the question was read."""
