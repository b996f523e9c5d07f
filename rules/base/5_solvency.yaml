negative_equity:
  topic: solvency
  severity: critical
  danger: 4
  when: [equity < 0]
  explains: [half_capital_lost, high_debt, risk_rule_broken, undercapitalised, distribution_barred, undertaking_in_difficulty, models_warn, risk_score_high, above_sector_debt]
  stake: -equity
  title: Vlastní kapitál je záporný | Equity is negative
  text:
    - Závazky převyšují účetní hodnotu majetku o {-equity}. Je to varování před předlužením (§ 3 insolvenčního zákona), ne jeho důkaz. | Liabilities exceed the book value of the assets by {-equity}. That is a warning of over-indebtedness (section 3 of the Insolvency Act), not proof of it.
  advice:
    - say: O povinnostech vedení se poraďte s právníkem. | Check the directors' duties with a lawyer.
  source: Insolvency Act 182/2006, section 3
  fires: [{equity: -1}]
  quiet: [{equity: 0}]

half_capital_lost:
  topic: solvency
  severity: warning
  danger: 2.5
  when: [equity < (share_capital + either(share_premium, 0)) / 2, share_capital > 0]
  explains: [distribution_barred, undertaking_in_difficulty]
  stake: (share_capital + either(share_premium, 0)) / 2 - equity
  title: Ztráty pohltily přes polovinu základního kapitálu | Losses have consumed over half of share capital
  text:
    - Vlastníci vložili jako základní kapitál a ážio {share_capital + either(share_premium, 0):amount}; vlastní kapitál je dnes {equity}. | The owners put in {share_capital + either(share_premium, 0):amount} as share capital and premium; equity is now {equity}.
    - Zpravidla to brání výplatě zisku i většině dotací. | That usually bars both dividends and most subsidies.
  advice:
    - say: Nápravou je vklad vlastníků, nebo snížení základního kapitálu o staré ztráty. Poraďte se s právníkem. | The remedy is a contribution by the owners, or writing old losses off against share capital. Check with a lawyer.
  source: Regulation (EU) 651/2014, article 2(18)(a)
  fires: [{equity: 49, share_capital: 100}, {equity: 60, share_capital: 100, share_premium: 50}]
  quiet: [{equity: 50, share_capital: 100}]

board_must_call_meeting:
  stage: diagnosis
  topic: solvency
  severity: warning
  danger: 0.3
  when:
    - is_joint_stock > 0
    - equity - max(either(revaluation_reserve, 0), 0) <= share_capital / 2
    - retained_earnings + current_year_result < 0
  stake: share_capital / 2 - equity
  title: Představenstvo má zřejmě svolat valnou hromadu | The board probably has to call a general meeting
  text:
    - Neuhrazené ztráty jsou {-(retained_earnings + current_year_result):amount}. Dosáhnou-li i po použití fondů poloviny základního kapitálu ({share_capital / 2:amount}), ukládá to akciové společnosti § 403 odst. 2 zákona o obchodních korporacích. | Accumulated losses are {-(retained_earnings + current_year_result):amount}. Where they reach half of share capital ({share_capital / 2:amount}) even after funds are used, section 403(2) of the Corporations Act requires it of a joint-stock company.
  advice:
    - say: Ověřte s právníkem, zda valná hromada ztrátu už projednala a přijala opatření. | Check with a lawyer whether a general meeting has already dealt with the loss.
  partner: Ve sbírce listin zjistěte, zda valná hromada přijala opatření. | Look in the public register for whether a general meeting has taken measures.
  source: Corporations Act 90/2012, section 403(2); section 182 sets no such test for an s.r.o.
  fires: [{is_joint_stock: 1, equity: 40, share_capital: 100, retained_earnings: -50, current_year_result: -10}]
  quiet: [{is_joint_stock: 0, equity: 40, share_capital: 100, retained_earnings: -50, current_year_result: -10}]

distribution_barred:
  topic: solvency
  severity: info
  swot: weakness
  when: [period_result > 0, equity < share_capital]
  stake: share_capital - equity
  title: Zisk zatím nelze vyplatit | The profit cannot be paid out yet
  text:
    - Vlastní kapitál ({equity}) je nižší než základní ({share_capital}). Výplatě brání § 34 a § 40 zákona o obchodních korporacích. | Equity ({equity}) is below share capital ({share_capital}). Sections 34 and 40 of the Corporations Act bar a distribution.
  advice:
    - say: Zisk použijte na úhradu ztrát. Jakoukoli výplatu předem proberte s právníkem. | Use the profit to cover losses. Check any payout with a lawyer first.
  source: Corporations Act 90/2012, sections 34 and 40
  fires: [{net_profit: 5, equity: 80, share_capital: 100}]
  quiet: [{net_profit: 5, equity: 120, share_capital: 100}]

undertaking_in_difficulty:
  stage: diagnosis
  topic: solvency
  severity: info
  swot: threat
  when: [half_capital_lost]
  title: Firma může být podnikem v obtížích | The company may be an undertaking in difficulty
  text:
    - Vlastní kapitál {equity} ukazuje na podnik v obtížích podle čl. 2 bodu 18 nařízení EU 651/2014, což vylučuje většinu dotací. Výkazy jedné firmy to jen naznačují; záleží i na skupině a stáří firmy. | Equity of {equity} points to an undertaking in difficulty under article 2(18) of EU Regulation 651/2014, which bars most subsidies. One company's statements only indicate it; its group and age count too.
  advice:
    - say: Před žádostí o dotaci se poraďte s právníkem. | Check with a lawyer before applying for a subsidy.
  source: Regulation (EU) 651/2014, article 2(18)
  fires: [{equity: 49, share_capital: 100}]
  quiet: [{equity: 60, share_capital: 100}]

risk_score_high:
  topic: solvency
  severity: warning
  swot: threat
  danger: 0.6
  when: [risk_score > risk_score.high]
  unless: [kind_landlord]
  explains: [models_warn]
  stake: debt / 10
  title: Firma se podobá těm, které později zkrachovaly | The company resembles those that later failed
  text:
    - Rizikové skóre je {risk_score} ze 100; vysoké riziko začíná na {risk_score.high:whole}. Skóre vychází z polských firem a není to pravděpodobnost. | Its risk score is {risk_score} out of 100; high risk starts at {risk_score.high:whole}. The score comes from Polish companies, and is no probability.
  advice:
    - say: Skóre nejvíc zlepší ziskový provoz, zisk ponechaný ve firmě a rezerva na účtu. | Profitable operations, retained profit and a cash reserve improve the score the most.
  source: Fitted on Tomczak's (2016) data
  fires: [{risk_score: 70}]
  quiet: [{risk_score: 20}, {risk_score: 70, is_landlord: 1}]

models_warn:
  topic: solvency
  severity: warning
  swot: threat
  danger: 0.6
  when: [models_in_distress / models_known > 0.5, models_known >= 3]
  unless: [kind_holding, kind_landlord, kind_dormant]
  stake: debt / 10
  title: Většina bankrotních modelů varuje | Most bankruptcy models give a warning
  text:
    - V pásmu ohrožení vidí firmu {models_in_distress} z {models_known} modelů. | Of {models_known} models, {models_in_distress} put the company in their distress zone.
    - Altmanovo Z′ je {altman_z_private}, IN05 {in05}. Modely se často mýlí, berte je jako důvod k prověrce. | Altman's Z′ is {altman_z_private} and IN05 {in05}. Models often err, so take them as a reason to look closer.
  advice:
    - say: Banky podobné modely používají. Připravte si pro ně vysvětlení a plán nápravy. | Banks use similar models. Have an explanation and a plan ready for them.
  source: No single model decides; on Tomczak's (2016) data their AUC is 0.67 to 0.77
  fires: [{altman_z_private: 1, in05: 0.5, zmijewski: 1, taffler: 0.4}]
  quiet: [{altman_z_private: 1, in05: 1.2, zmijewski: -1, taffler: 0.4}, {altman_z_private: 1}]

models_sliding:
  topic: solvency
  severity: info
  swot: threat
  when:
    - altman_z_private < prev(altman_z_private)
    - prev(altman_z_private) < prev(prev(altman_z_private))
    - in05 < prev(in05)
    - min(altman_z_private / altman_z_private.high, in05 / in05.high) < 1.1
  unless: [models_warn, kind_holding, kind_landlord, kind_dormant]
  stake: debt / 10
  title: Bankrotní modely se zhoršují | Bankruptcy models are sliding
  text:
    - Altmanovo Z′ kleslo z {prev(prev(altman_z_private))} na {altman_z_private} (šedá zóna začíná pod {altman_z_private.high}), IN05 z {prev(prev(in05))} na {in05} (pod {in05.high}). | Altman's Z′ fell from {prev(prev(altman_z_private))} to {altman_z_private} (its grey zone starts under {altman_z_private.high}), and IN05 from {prev(prev(in05))} to {in05} (under {in05.high}).
  advice:
    - say: Zastavte pokles dřív, než si ho všimne banka. Oba modely nejvíc zvedne vyšší zisk. | Stop the slide before the bank notices. Higher profit lifts both models the most.
  source: Trend of Z′ and IN05
  fires: [{altman_z_private: [4, 3.5, 3], in05: [2, 1.9, 1.7]}]
  quiet: [{altman_z_private: [9, 8, 7], in05: [5, 4, 3]}]

models_disagree:
  topic: data
  severity: info
  swot: none
  danger: 0.3
  when: [models_in_distress >= 1, models_safe >= 1]
  unless: [models_warn, kind_holding, kind_landlord, kind_dormant]
  title: Bankrotní modely se neshodnou | The bankruptcy models disagree
  text:
    - Počet varujících modelů je {models_in_distress} z {models_known}, jiné vidí firmu jako bezpečnou. Každý váží něco jiného, proto verdikt stojí hlavně na schopnosti splácet dluhy. | Warnings come from {models_in_distress} of {models_known} models, while others see the company as safe. Each weighs different things, so the verdict rests mainly on the ability to repay debts.
  source: Comparison of Z′, Z″, IN05, Zmijewski and Taffler
  fires: [{altman_z_private: 3.5, in05: 0.5}]
  quiet: [{altman_z_private: 3.5, in05: 1.2}]

doubtful_data:
  topic: data
  severity: warning
  swot: none
  danger: 2
  when: [unconfirmed_key_figures >= 1]
  stake: total_assets / 4
  title: Některá důležitá čísla nejsou jistá | Some important figures are uncertain
  text:
    - Součty ve výkazech je nepotvrzují, takže závěry mohou být nepřesné. | The statements' own sums do not confirm them, so the conclusions may be off.
  advice:
    - say: Porovnejte je s originálem a opravte je dřív, než se podle rozboru rozhodnete. | Compare them with the original and correct them before you act on this analysis.
  source: The statements' own sums
  fires: [{unconfirmed_key_figures: 1}]
  quiet: [{unconfirmed_key_figures: 0}]
