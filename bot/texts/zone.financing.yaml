aggressive: agresivní | aggressive
neutral: neutrální | neutral
conservative: konzervativní | conservative
very_conservative: velmi konzervativní | very conservative
