import type { Wording } from '../wording';

/** The dossier’s chapters from the candidates to the table. */
export default {
  'dossier.candidates.tried_one': [
    'One candidate was fitted to the crude data.',
    'Un seul candidat a été ajusté aux données brutes.',
  ],
  'dossier.candidates.tried_other': [
    '{{count}} candidates were tried.',
    '{{count}} candidats ont été essayés.',
  ],
  'dossier.candidates.ground': [
    'They are compared over {{span}}, with the same Poisson likelihood. ΔAIC and ΔBIC are measured from the best; under 2, the data hardly tells two candidates apart.',
    'Ils sont comparés sur {{span}}, avec la même vraisemblance de Poisson. ΔAIC et ΔBIC sont les écarts au meilleur ; en deçà de 2, les données ne départagent guère deux candidats.',
  ],
  'dossier.candidates.best': [
    'The lowest AIC is that of “{{name}}”.',
    'L’AIC le plus bas est celui de « {{name}} ».',
  ],
  'dossier.candidates.table': ['The candidates compared', 'Comparaison des candidats'],
  'dossier.candidate.kept': ['Kept: {{name}}', 'Retenu : {{name}}'],
  'dossier.candidate.rejected': ['Rejected: {{name}}', 'Écarté : {{name}}'],
  'dossier.outcome': ['Decision', 'Décision'],
  'dossier.kept': ['Kept', 'Retenu'],
  'dossier.rejected': ['Rejected', 'Écarté'],
  'dossier.failed-tests': ['Tests failed', 'Tests en échec'],
  'dossier.fit-failed': ['The fit failed.', 'L’ajustement a échoué.'],
  'dossier.parameters': ['Parameters', 'Paramètres'],
  'dossier.validation.text': [
    'This chapter tests “{{name}}” against the data of all lives, over {{span}}, before any extension or margin.',
    'Ce chapitre confronte « {{name}} » aux données de l’ensemble des assurés, sur {{span}}, avant tout prolongement et toute marge.',
  ],
  'dossier.tests.passed': [
    'At the {{level, percent}} level, the graduation passes {{passed}} of its {{total}} tests.',
    'Au seuil de {{level, percent}}, le lissage satisfait à {{passed}} de ses {{total}} tests.',
  ],
  'dossier.tests.none-failed': ['None fails.', 'Aucun n’est en échec.'],
  'dossier.tests.failed_one': ['One test fails: {{tests}}.', 'Un test est en échec : {{tests}}.'],
  'dossier.tests.failed_other': [
    '{{count}} tests fail: {{tests}}.',
    '{{count}} tests sont en échec : {{tests}}.',
  ],
  'dossier.tests.thin_one': [
    'One has too little data to conclude: {{tests}}.',
    'Un test manque de données pour conclure : {{tests}}.',
  ],
  'dossier.tests.thin_other': [
    '{{count}} have too little data to conclude: {{tests}}.',
    '{{count}} tests manquent de données pour conclure : {{tests}}.',
  ],
  'dossier.tests.pooled': [
    'Neighbouring cells are pooled until each expects five events.',
    'Les cellules voisines sont regroupées jusqu’à compter chacune cinq événements attendus.',
  ],
  'dossier.tests.table': ['Tests of the graduation kept', 'Tests du lissage retenu'],
  'dossier.test-fails': ['Failed: {{test, term}}.', 'Échec : {{test, term}}.'],
  'dossier.residuals': ['Residuals', 'Résidus'],
  'dossier.residuals.comment': [
    'Residuals beyond ±2: {{large}} of {{total}}. Chance alone gives about one in twenty.',
    'Résidus au-delà de ±2 : {{large}} sur {{total}}. Le seul hasard en donne environ un sur vingt.',
  ],
  'dossier.heatmap.comment': [
    'Red is more events than expected, blue fewer. A cell without exposure is blank.',
    'En rouge, plus d’événements qu’attendu ; en bleu, moins. Une cellule sans exposition reste vide.',
  ],
  'dossier.variable': ['Variable', 'Variable'],
  'dossier.departures': [
    '{{name}}: the {{level, percent}} interval of actual / expected excludes 100 % for {{groups}}.',
    '{{name}} : l’intervalle à {{level, percent}} du rapport observés / attendus exclut 100 % pour {{groups}}.',
  ],
  'dossier.departures.none': [
    '{{name}}: the {{level, percent}} interval of every group contains 100 %.',
    '{{name}} : l’intervalle à {{level, percent}} de chaque groupe contient 100 %.',
  ],
  'dossier.segments': ['Segments', 'Segments'],
  'dossier.segments.text': [
    'Each segment is fitted on its own data, with the settings of the candidate kept.',
    'Chaque segment est ajusté sur ses propres données, avec les réglages du candidat retenu.',
  ],
  'dossier.difference.differ': [
    '{{test, term}}: the segments differ ({{p}}).',
    '{{test, term}} : les segments diffèrent ({{p}}).',
  ],
  'dossier.difference.alike': [
    '{{test, term}}: no difference is shown ({{p}}).',
    '{{test, term}} : aucune différence n’est établie ({{p}}).',
  ],
  'dossier.difference.thin': [
    '{{test, term}}: too little data to conclude.',
    '{{test, term}} : trop peu de données pour conclure.',
  ],
  'dossier.hazard-ratio': [
    'Hazard ratio ({{level, percent}} interval)',
    'Risque relatif (intervalle à {{level, percent}})',
  ],
  'dossier.finishing.text': [
    'The steps below lead, in their order, from the graduated rates to the final table.',
    'Les étapes ci-dessous mènent, dans l’ordre, des taux lissés à la table finale.',
  ],
  'dossier.slice': ['Rates shown: {{line}}.', 'Taux représentés : {{line}}.'],
  'dossier.margin': ['Margin of prudence', 'Marge de prudence'],
  'dossier.binding': ['Point that sets the margin', 'Point qui détermine la marge'],
  'dossier.risk.text': [
    'The events were drawn again {{draws, number}} times from the fitted model, and the table rebuilt each time. The spread measures sampling error alone, not the risk of a wrong model or of a change in the future.',
    'Les événements ont été tirés au sort de nouveau {{draws, number}} fois selon le modèle ajusté, et la table reconstruite à chaque fois. La dispersion ne mesure que l’erreur d’échantillonnage, et non le risque de modèle ni celui d’une évolution future.',
  ],
  'dossier.in-force': ['Comparison with the current table', 'Comparaison avec la table en vigueur'],
  'dossier.in-force.chart': ['The final table and {{name}}', 'La table finale et {{name}}'],
  'dossier.before-margin': ['Before margin ({{rateUnit}})', 'Avant marge ({{rateUnit}})'],
  'dossier.table.text': [
    'q is the probability of the event within the interval, in {{rateUnit}}, and l the number remaining out of 100,000.',
    'q est la probabilité de l’événement dans l’intervalle, en {{rateUnit}}, et l l’effectif restant sur 100 000.',
  ],
  'dossier.table.expectancy': ['e is the curtate life expectancy.', 'e est l’espérance de vie abrégée.'],
  'dossier.table.rounding': [
    'Figures are rounded here: calculations should use the exported files.',
    'Les valeurs sont ici arrondies : les calculs doivent partir des fichiers exportés.',
  ],
  'dossier.table.extract': [
    'This is an extract. The exported table has every birth year from {{first}} to {{last}}.',
    'Il s’agit d’un extrait. La table exportée contient toutes les générations de {{first}} à {{last}}.',
  ],
  'dossier.table.by-generation': [
    '{{caption}}: q ({{rateUnit}}) by birth year',
    '{{caption}} : q ({{rateUnit}}) par génération',
  ],
  'dossier.table.select': [
    '{{caption}}: select q ({{rateUnit}}) by years since entry',
    '{{caption}} : q de sélection ({{rateUnit}}) par ancienneté',
  ],
  'dossier.table.ultimate': ['{{caption}}: ultimate rates', '{{caption}} : taux ultimes'],
  'dossier.tests.many': [
    'The level is not adjusted for the number of tests: among so many, even the true table often fails one.',
    'Le seuil n’est pas corrigé du nombre de tests : sur un tel ensemble, même la vraie table échoue souvent à l’un d’eux.',
  ],
  'dossier.tests.all': [
    'At the {{level, percent}} level, the graduation passes all {{total}} of its tests.',
    'Au seuil de {{level, percent}}, le lissage satisfait à l’ensemble de ses {{total}} tests.',
  ],
} satisfies Wording;
