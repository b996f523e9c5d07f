token: Token | Token
folder: Složka s daty | Data folder
rules: Pravidla | Rules
ocr: OCR | OCR
cluster: Cluster, skenů najednou | Cluster, scans at once
rules_check: "Pravidla jsou v pořádku ({rules}). | The rules are valid ({rules})."
rules_test: "Všechny příklady prošly (pravidel: {rules}, příkladů: {examples}). | All examples pass ({rules} rules, {examples} examples)."
sent: "Odeslaných zpráv: {count}. | Messages sent: {count}."
imported: "Načtených souborů: {files}. Zpráv k odeslání: {messages}. | Files read: {files}. Messages queued: {messages}."
watching: "Sledovaná složka: {path} | Watched folder: {path}"
