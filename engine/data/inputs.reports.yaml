# The loan that a report for the bank applies for.
loan_requested: {name: Úvěr v žádosti pro banku | Loan in the application, unit: amount, words: "úvěr v žádosti, loan applied for"}
loan_requested_years: {name: Splatnost úvěru v žádosti | Term of the loan in the application, unit: years, words: "splatnost v žádosti, term applied for"}
loan_requested_rate: {name: Sazba úvěru v žádosti | Rate of the loan in the application, unit: percent, words: "sazba v žádosti, rate applied for"}
