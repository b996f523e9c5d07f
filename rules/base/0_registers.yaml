# What the public registers said at the last look-up. The file loads first, so its verdicts win among their equals.
critical_in_insolvency:
  verdict: critical
  when: [in_insolvency]
  title: Kritický stav – probíhá insolvenční řízení | Critical – an insolvency proceeding is running
  source: The insolvency register
  fires: [{insolvency_running: 1, equity: 50, net_working_capital: 10, net_profit: 5}]
  quiet: [{insolvency_running: 0, insolvency_petition: 1}]

critical_ceased_to_exist:
  verdict: critical
  when: [ceased_to_exist]
  title: Kritický stav – firma podle ARES zanikla | Critical – ARES shows that the company has ceased to exist
  source: ARES
  fires: [{dissolved: 1}]
  quiet: [{dissolved: 0}]

at_risk_in_liquidation:
  verdict: at_risk
  when: [being_liquidated]
  title: Ohrožená – je v likvidaci | At risk – it is in liquidation
  source: ARES
  fires: [{in_liquidation: 1}]
  quiet: [{in_liquidation: 0}]

watch_insolvency_petition:
  verdict: watch
  when: [insolvency_petition_filed]
  title: Vyžaduje pozornost – byl na ni podán insolvenční návrh | Needs watching – an insolvency petition has been filed
  source: This project's judgement
  fires: [{insolvency_petition: 1}]
  quiet: [{insolvency_petition: 0, insolvency_ended: 1}]

watch_unreliable_vat_payer:
  verdict: watch
  when: [vat_payer_unreliable]
  title: Vyžaduje pozornost – je nespolehlivým plátcem DPH | Needs watching – it is an unreliable VAT payer
  source: This project's judgement
  fires: [{unreliable_vat_payer: 1}]
  quiet: [{unreliable_vat_payer: 0}]

in_insolvency:
  stage: diagnosis
  topic: solvency
  severity: critical
  swot: threat
  danger: 1000
  when: [insolvency_running == 1]
  title: Probíhá insolvenční řízení | An insolvency proceeding is running
  text:
    - Při poslední kontrole ho uváděl insolvenční rejstřík. To váží víc než kterýkoli ukazatel, protože výkazy popisují minulost. | The insolvency register listed it at the last check. That outweighs any ratio, because statements describe the past.
  advice:
    - say: Každou větší platbu a smlouvu předem proberte s insolvenčním správcem nebo právníkem. | Discuss each larger payment and contract with the insolvency trustee or a lawyer first.
  partner: Obchodujte jen bez úvěru a bez záloh. Pohledávky přihlaste soudu včas, zpravidla do dvou měsíců od rozhodnutí o úpadku. | Give no credit and pay no advances. File your claims with the court in time, as a rule within two months of the ruling on insolvency.
  source: Insolvency Act 182/2006, sections 136 and 173
  fires: [{insolvency_running: 1}]
  quiet: [{insolvency_running: 0}, {insolvency_petition: 1}, {insolvency_ended: 1}]

ceased_to_exist:
  stage: diagnosis
  topic: solvency
  severity: critical
  swot: threat
  danger: 900
  when: [dissolved == 1]
  title: Firma zanikla | The company has ceased to exist
  text:
    - ARES u ní uvádí zánik, nebo ji už nevede. | ARES shows that it has ended, or no longer lists it.
  advice:
    - say: Ověřte zápis v obchodním rejstříku. | Check its entry in the commercial register.
  partner: Nic s ní neuzavírejte a zjistěte v obchodním rejstříku, zda má právního nástupce. | Sign nothing with it, and see in the commercial register whether it has a legal successor.
  source: ARES
  fires: [{dissolved: 1}]
  quiet: [{dissolved: 0}]

being_liquidated:
  stage: diagnosis
  topic: solvency
  severity: warning
  swot: threat
  danger: 800
  when: [in_liquidation == 1]
  title: Firma je v likvidaci | The company is in liquidation
  text:
    - Byla zrušena, rozprodává majetek a vypořádává dluhy. Výkazy o její budoucnosti nic neříkají. | It has been wound up, and is selling its assets and settling its debts. The statements say nothing of its future.
  advice:
    - say: Nestačí-li majetek na dluhy, musí likvidátor bez odkladu podat insolvenční návrh. | If the assets do not cover the debts, the liquidator must file for insolvency without delay.
  partner: Pohledávky přihlaste likvidátorovi. Nedodávejte na fakturu a neplaťte předem. | Register your claims with the liquidator. Give no credit and pay no advances.
  source: Civil Code 89/2012, sections 187, 198 and 200
  fires: [{in_liquidation: 1}]
  quiet: [{in_liquidation: 0}]

insolvency_petition_filed:
  stage: diagnosis
  topic: solvency
  severity: warning
  swot: threat
  danger: 500
  when: [insolvency_petition == 1]
  title: Byl podán insolvenční návrh | An insolvency petition has been filed
  text:
    - Soud o něm zatím nerozhodl. Podat ho může kterýkoli věřitel, takže sám úpadek nedokazuje. | The court has not ruled on it yet. Any creditor can file one, so by itself it proves nothing.
  advice:
    - say: Hned se k návrhu s právníkem vyjádřete. S majetkem teď smíte nakládat jen v běžném provozu. | Answer the petition with a lawyer at once. For now you may deal with the assets only in the ordinary course of business.
  partner: Přečtěte si v insolvenčním rejstříku, kdo ho podal a proč. Do rozhodnutí nedávejte úvěr ani zálohy. | Read in the insolvency register who filed it and why. Until the ruling, give no credit and pay no advances.
  source: Insolvency Act 182/2006, sections 97 and 111
  fires: [{insolvency_petition: 1}]
  quiet: [{insolvency_petition: 0}]

vat_payer_unreliable:
  stage: diagnosis
  topic: solvency
  severity: warning
  swot: threat
  danger: 100
  when: [unreliable_vat_payer == 1]
  title: Je nespolehlivým plátcem DPH | It is an unreliable VAT payer
  text:
    - Finanční úřad tak označuje ty, kdo závažně porušují povinnosti k DPH. Její odběratelé ručí za daň, kterou neodvede. | The tax office marks those who gravely breach their VAT duties. Its customers are liable for the tax that it does not pay.
  advice:
    - say: Dejte daňové povinnosti do pořádku. Po roce bez závažného porušení můžete požádat o zrušení označení. | Put the tax affairs in order. After a year with no grave breach, you can ask for the mark to be lifted.
  partner: Nakupujete-li od ní, plaťte DPH přímo finančnímu úřadu. Prodáváte-li jí, počítejte s tím, že může dlužit i státu. | If you buy from it, pay the VAT straight to the tax office. If you sell to it, expect that it may owe the state too.
  source: VAT Act 235/2004, sections 106a, 109 and 109a
  fires: [{unreliable_vat_payer: 1}]
  quiet: [{unreliable_vat_payer: 0}]

statements_not_filed:
  stage: diagnosis
  topic: data
  severity: warning
  swot: threat
  danger: 20
  when: [unfiled_years >= 1]
  title: Nezveřejňuje účetní závěrky | It does not file its statements
  text:
    - "Ve sbírce listin chybějí poslední závěrky, které tam už měly být (počet let: {unfiled_years}). | The sbírka listin lacks the latest statements that are already due (years missing: {unfiled_years})."
  advice:
    - say: Chybějící závěrky založte. Hrozí za ně pokuta a partneři si jich všímají. | File the missing statements. They can bring a fine, and partners notice.
  partner: Než dáte úvěr, vyžádejte si aktuální výkazy přímo od firmy. | Ask the company itself for current statements before you give credit.
  source: Accounting Act 563/1991, section 21a
  fires: [{unfiled_years: 2}]
  quiet: [{unfiled_years: 0}]

past_insolvency:
  stage: diagnosis
  topic: solvency
  severity: info
  when: [insolvency_ended == 1]
  title: V minulosti prošla insolvenčním řízením | It has been through an insolvency proceeding
  text:
    - Řízení skončilo. Zda zamítnutím návrhu, reorganizací, nebo konkursem, ukáže spis v insolvenčním rejstříku. | The proceeding has ended. Its file in the insolvency register shows whether by dismissal, reorganisation or bankruptcy.
  source: The insolvency register
  fires: [{insolvency_ended: 1}]
  quiet: [{insolvency_ended: 0}]
