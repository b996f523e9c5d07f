ares: ARES | ARES
isir: Insolvenční rejstřík | Insolvency register
vat: Registr plátců DPH | Register of VAT payers
justice: Sbírka listin | Filed documents
