# What the public registers said when last asked: 1 or 0, for the latest period only. Unknown without a look-up.
insolvency_running: {name: Probíhá insolvenční řízení | An insolvency proceeding is running, unit: count}
insolvency_petition: {name: Čeká insolvenční návrh | An insolvency petition is pending, unit: count}
insolvency_ended: {name: Skončené insolvenční řízení | An insolvency proceeding has ended, unit: count}
in_liquidation: {name: Firma je v likvidaci | The company is in liquidation, unit: count}
dissolved: {name: Firma zanikla | The company has ceased to exist, unit: count}
unreliable_vat_payer: {name: Nespolehlivý plátce DPH | Unreliable VAT payer, unit: count}
unfiled_years: {name: Roky bez zveřejněné závěrky | Years without filed statements, unit: count}
