"""Books kept by account: trial balances, exports by account and journals, and the months that they give."""
