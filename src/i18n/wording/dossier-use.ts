import type { Wording } from '../wording';

/** The dossier’s chapters on use, monitoring and formulas. */
export default {
  'dossier.conditions.population': [
    'The table describes the portfolio studied. It applies to another only if that one is demographically equivalent, with comparable underwriting and cover.',
    'La table décrit le portefeuille étudié. Elle ne vaut pour un autre que s’il lui est démographiquement équivalent, avec une sélection et des garanties comparables.',
  ],
  'dossier.conditions.segments': [
    'Each segment has its own table. That of all lives holds only while the mix of segments stays as observed.',
    'Chaque segment a sa propre table. Celle de l’ensemble ne vaut que tant que la répartition entre segments reste celle observée.',
  ],
  'dossier.conditions.mix': [
    'One table covers all lives. It holds only while their mix, by sex in particular, stays as observed.',
    'Une table unique couvre tous les assurés. Elle ne vaut que tant que leur composition, par sexe notamment, reste celle observée.',
  ],
  'dossier.conditions.basis': [
    'Ages must be counted as in the study: {{basis}}.',
    'Les âges doivent être calculés comme dans l’étude : {{basis}}.',
  ],
  'dossier.conditions.observed': [
    'The rates are supported by the data for {{span}} only. Business concentrated outside that range calls for a separate study.',
    'Les taux ne sont étayés par les données que pour {{span}}. Des engagements concentrés hors de cette plage appellent une étude distincte.',
  ],
  'dossier.conditions.generational': [
    'The table is read by birth year. Its future trend is an assumption, which the experience does not prove.',
    'La table se lit par génération. Sa tendance future est une hypothèse, que l’expérience ne démontre pas.',
  ],
  'dossier.conditions.date': [
    'The rates are those of {{year}}, and allow for no later change.',
    'Les taux sont ceux de {{year}} et n’anticipent aucune évolution ultérieure.',
  ],
  'dossier.conditions.cover.death': [
    'The table is meant for death cover. It should not be used for annuities, where prudence lies the other way.',
    'La table est destinée aux garanties en cas de décès. Elle ne doit pas servir aux rentes, pour lesquelles la prudence est de sens contraire.',
  ],
  'dossier.conditions.cover.annuity': [
    'The table is meant for annuities. It should not be used for death cover, where prudence lies the other way.',
    'La table est destinée aux rentes. Elle ne doit pas servir aux garanties en cas de décès, pour lesquelles la prudence est de sens contraire.',
  ],
  'dossier.conditions.lives': [
    'The rates are by lives. Weighted by amounts, the experience may differ.',
    'Les taux sont établis en têtes. Pondérée par les montants, l’expérience peut différer.',
  ],
  'dossier.conditions.scope': [
    'The study was restricted as follows, and says nothing of the lives left out.',
    'L’étude a été restreinte comme suit et ne dit rien des assurés exclus.',
  ],
  'dossier.law': ['French regulation', 'Cadre réglementaire français'],
  'dossier.law.text': [
    'Under article A132-18 of the Code des assurances (A223-8 of the Code de la mutualité for mutuelles), an insurer’s own table may enter a life tariff only after certification by an independent actuary, approved for this by a recognised actuarial association. It must rest on the insurer’s experience or on demographically equivalent experience. This dossier may support that review, and does not replace it.',
    'Selon l’article A132-18 du Code des assurances (A223-8 du Code de la mutualité pour les mutuelles), une table propre à l’assureur ne peut entrer dans un tarif vie qu’après certification par un actuaire indépendant, agréé à cet effet par une association d’actuaires reconnue. Elle doit reposer sur l’expérience de l’assureur ou sur une expérience démographiquement équivalente. Ce dossier peut étayer cet examen ; il ne le remplace pas.',
  ],
  'dossier.law.floor': [
    'For life annuities, temporary ones included, the same article forbids a tariff lower than that of the statutory table, except for the occupational retirement contracts of Book I, Title IV, Chapter III.',
    'Pour les rentes viagères, y compris temporaires, le même article interdit un tarif inférieur à celui de la table réglementaire, hors contrats de retraite professionnelle relevant du chapitre III du titre IV du livre Ier.',
  ],
  'dossier.plan.text': [
    'Each year, a new extract should be counted under the same conventions and compared with the table as adopted. The plan below follows usual practice; it is a proposal, not a prescribed list.',
    'Chaque année, une nouvelle extraction devrait être traitée selon les mêmes conventions et comparée à la table telle qu’adoptée. Le plan ci-dessous suit la pratique usuelle ; c’est une proposition, non une liste imposée.',
  ],
  'dossier.plan.frozen': [
    'A table was frozen for that purpose on {{date, date}}.',
    'Une table a été figée à cette fin le {{date, date}}.',
  ],
  'dossier.plan.not-frozen': [
    'No table has yet been frozen for that purpose.',
    'Aucune table n’a encore été figée à cette fin.',
  ],
  'dossier.plan.ratio': [
    'Measure actual / expected with its {{level, percent}} interval, by lives and, where amounts are known, by amounts.',
    'Mesurer le rapport observés / attendus et son intervalle à {{level, percent}}, en têtes et, s’ils sont connus, en montants.',
  ],
  'dossier.plan.groups.age': [
    'Break it down by calendar year, age band and sex.',
    'Le ventiler par année civile, tranche d’âge et sexe.',
  ],
  'dossier.plan.groups.duration': [
    'Break it down by calendar year and band of duration.',
    'Le ventiler par année civile et tranche d’ancienneté.',
  ],
  'dossier.plan.segments': [
    'Compare each segment with its own table.',
    'Comparer chaque segment à sa propre table.',
  ],
  'dossier.plan.trend': [
    'Follow the trend of the ratio over the years.',
    'Suivre la tendance du rapport au fil des années.',
  ],
  'dossier.plan.mix': [
    'Record any change in the portfolio’s mix, underwriting or cover.',
    'Relever toute évolution de la composition du portefeuille, de la sélection ou des garanties.',
  ],
  'dossier.plan.trigger.death': [
    'Look into any ratio above 100 %, and review the table if its whole interval is.',
    'Examiner tout rapport supérieur à 100 %, et réviser la table si son intervalle l’est tout entier.',
  ],
  'dossier.plan.trigger.annuity': [
    'Look into any ratio below 100 %, and review the table if its whole interval is.',
    'Examiner tout rapport inférieur à 100 %, et réviser la table si son intervalle l’est tout entier.',
  ],
  'dossier.validity': ['Period of validity in France', 'Durée de validité en France'],
  'dossier.validity.second-hand': ['Second-hand rules.', 'Règles de seconde main.'],
  'dossier.validity.caution': [
    'These professional rules are taken from secondary sources, not from the texts of the Institut des Actuaires. Check them against its current charter before relying on them.',
    'Ces règles professionnelles proviennent de sources secondaires, et non des textes de l’Institut des Actuaires. Il convient de les vérifier dans sa charte en vigueur avant de s’y fier.',
  ],
  'dossier.validity.annual': ['Monitoring is annual.', 'Le suivi est annuel.'],
  'dossier.validity.lapse': [
    'Without monitoring, validity ends two years after certification.',
    'À défaut de suivi, la validité cesse deux ans après la certification.',
  ],
  'dossier.validity.longest': [
    'A mortality table is valid for five years at most.',
    'Une table de mortalité est valable cinq ans au plus.',
  ],
  'dossier.monitoring.kind': ['Monitoring report', 'Rapport de suivi'],
  'dossier.monitoring.text': [
    'The experience of a later extract is compared with the table frozen on {{date, date}}, under the conventions it was built with.',
    'L’expérience d’une extraction ultérieure est comparée à la table figée le {{date, date}}, selon les conventions de sa construction.',
  ],
  'dossier.monitoring.by-amounts': ['By amounts (approximate interval)', 'En montants (intervalle approché)'],
  'dossier.monitoring.trend': ['Trend', 'Tendance'],
  'dossier.monitoring.rows': [
    'Rows read: {{read, number}}; used: {{used, number}}.',
    'Lignes lues : {{read, number}} ; retenues : {{used, number}}.',
  ],
  'dossier.monitoring.no-conclusion': [
    'The actuary has recorded no conclusion.',
    'L’actuaire n’a consigné aucune conclusion.',
  ],
  'dossier.monitoring.signature': ['Date and signature', 'Date et signature'],
  'dossier.notation.age': [
    'At age x, D is the number of events, E the central exposure and E⁰ the initial exposure. q̂ is the crude rate, q the fitted rate, q* that of the reference, and μ = −ln(1 − q).',
    'À l’âge x, D est le nombre d’événements, E l’exposition centrale et E⁰ l’exposition initiale. q̂ est le taux brut, q le taux ajusté, q* celui de la référence, et μ = −ln(1 − q).',
  ],
  'dossier.notation.duration': [
    'At duration x, D is the number of events, E the central exposure and E⁰ the initial exposure. q̂ is the crude rate, q the fitted rate, and μ = −ln(1 − q).',
    'À l’ancienneté x, D est le nombre d’événements, E l’exposition centrale et E⁰ l’exposition initiale. q̂ est le taux brut, q le taux ajusté, et μ = −ln(1 − q).',
  ],
  'dossier.reproduce': ['Reproducing the figures', 'Reproduire les chiffres'],
  'dossier.reproduce.text': [
    'The study’s .qxlab file holds every setting, seed and reason. Open it in qxlab and verify it, or run “qxlab verify”: the stored results are computed again, and any difference is listed.',
    'Le fichier .qxlab de l’étude contient tous les réglages, graines et justifications. Il suffit de l’ouvrir dans qxlab et de le vérifier, ou de lancer « qxlab verify » : les résultats conservés sont recalculés, et tout écart est signalé.',
  ],
} satisfies Wording;
