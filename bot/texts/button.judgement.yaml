kind: Druh podnikání | Kind of business
dismiss: Skrýt zjištění | Hide a finding
restore: Vrátit skryté zjištění | Restore a hidden finding
risk_score: Rizikové skóre | Risk score
