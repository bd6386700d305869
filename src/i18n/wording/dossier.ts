import type { Wording } from '../wording';

/** The dossier’s frame and summary. */
export default {
  'dossier.kind': ['Technical dossier', 'Dossier technique'],
  'dossier.untitled': ['Untitled study', 'Étude sans titre'],
  'dossier.contents': ['Contents', 'Sommaire'],
  'dossier.figure': ['Figure {{number}}.', 'Figure {{number}}.'],
  'dossier.table-number': ['Table {{number}}.', 'Tableau {{number}}.'],
  'dossier.chart-left-out': [
    'This chart could not be drawn in this file. It is shown in the workbench’s presentation.',
    'Ce graphique n’a pas pu être tracé dans ce fichier. Il figure dans la présentation de l’atelier.',
  ],
  'dossier.lead': ['{{text}}.', '{{text}}.'],
  'dossier.separator': ['; ', ' ; '],
  'dossier.written-on': ['Date', 'Date'],
  'dossier.software': ['Computed with', 'Calculé avec'],
  'dossier.simulated': ['Simulated data.', 'Données simulées.'],
  'dossier.simulated.text': [
    'No figure here describes real lives, and none may be used to price or to reserve.',
    'Aucun chiffre de ce document ne décrit des assurés réels ; aucun ne doit servir à tarifer ni à provisionner.',
  ],
  'dossier.summary': ['Summary', 'Synthèse'],
  'dossier.data': ['Data and reconciliation', 'Données et rapprochement'],
  'dossier.conventions': ['Conventions', 'Conventions'],
  'dossier.rates': ['Crude rates', 'Taux bruts'],
  'dossier.candidates': ['Graduation: the candidates', 'Lissage : les candidats'],
  'dossier.validation': ['Validation', 'Validation'],
  'dossier.closure': ['Closure and prudence', 'Fermeture et prudence'],
  'dossier.finishing': ['Extension and prudence', 'Prolongement et prudence'],
  'dossier.table': ['The table', 'La table'],
  'dossier.projection': ['Projection', 'Projection'],
  'dossier.valuation': ['Valuation', 'Évaluation'],
  'dossier.monitoring': ['Monitoring', 'Suivi'],
  'dossier.conditions': ['Conditions of use', 'Conditions d’utilisation'],
  'dossier.plan': ['Monitoring plan', 'Plan de suivi'],
  'dossier.formulas': ['Formulas and references', 'Formules et références'],
  'dossier.note.author': ['Prepared by', 'Établi par'],
  'dossier.note.purpose.lead': ['Purpose.', 'Objet.'],
  'dossier.note.data.lead': ['The actuary’s note.', 'Note de l’actuaire.'],
  'dossier.note.conclusion.lead': ['The actuary’s conclusion.', 'Conclusion de l’actuaire.'],
  'dossier.note.conditions.lead': ['Conditions set by the actuary.', 'Conditions fixées par l’actuaire.'],
  'dossier.note.monitoring.lead': ['Set by the actuary.', 'Dispositions de l’actuaire.'],
  'dossier.reason': ['Reason given.', 'Justification.'],
  'dossier.no-reason': [
    'No reason has been recorded for this decision.',
    'Aucune justification n’a été consignée pour cette décision.',
  ],
  'dossier.not-computed': ['Not computed.', 'Calcul impossible.'],
  'dossier.no-table': [
    'No table could be built. {{reason}}',
    'Aucune table n’a pu être construite. {{reason}}',
  ],
  'dossier.all-lives': [
    'This chapter shows all lives together.',
    'Ce chapitre porte sur l’ensemble des assurés.',
  ],
  'dossier.span.age': ['ages {{first}} to {{last}}', 'les âges de {{first}} à {{last}} ans'],
  'dossier.span.year': [
    'durations of {{first}} to {{last}} years',
    'les anciennetés de {{first}} à {{last}} ans',
  ],
  'dossier.span.month': [
    'durations of {{first}} to {{last}} months',
    'les anciennetés de {{first}} à {{last}} mois',
  ],
  'dossier.events.death_one': ['{{count, number}} death', '{{count, number}} décès'],
  'dossier.events.death_other': ['{{count, number}} deaths', '{{count, number}} décès'],
  'dossier.events.surrender_one': ['{{count, number}} surrender', '{{count, number}} rachat'],
  'dossier.events.surrender_other': ['{{count, number}} surrenders', '{{count, number}} rachats'],
  'dossier.events.dependency-entry_one': [
    '{{count, number}} entry into care',
    '{{count, number}} entrée en dépendance',
  ],
  'dossier.events.dependency-entry_other': [
    '{{count, number}} entries into care',
    '{{count, number}} entrées en dépendance',
  ],
  'dossier.events.dependency-exit_one': [
    '{{count, number}} exit from care',
    '{{count, number}} sortie de dépendance',
  ],
  'dossier.events.dependency-exit_other': [
    '{{count, number}} exits from care',
    '{{count, number}} sorties de dépendance',
  ],
  'dossier.exposure.year': ['{{exposure}} years of exposure', 'une exposition de {{exposure}} années'],
  'dossier.exposure.month': ['{{exposure}} months of exposure', 'une exposition de {{exposure}} mois'],
  'dossier.period': [
    'The observation period runs from {{from, date}} to {{to, date}}.',
    'La période d’observation va du {{from, date}} au {{to, date}}.',
  ],
  'dossier.volume.counts': [
    'The study counts {{events}} over {{exposure}}.',
    'L’étude compte {{events}} pour {{exposure}}.',
  ],
  'dossier.volume.lives_one': [
    'The study follows one life, and counts {{events}} over {{exposure}}.',
    'L’étude suit {{count, number}} assuré et compte {{events}} pour {{exposure}}.',
  ],
  'dossier.volume.lives_other': [
    'The study follows {{count, number}} lives, and counts {{events}} over {{exposure}}.',
    'L’étude suit {{count, number}} assurés et compte {{events}} pour {{exposure}}.',
  ],
  'dossier.reference.lives': [
    'Against the reference ({{table}}), actual / expected is {{ratio}}; intervals are given at {{level, percent}}.',
    'Face à la référence ({{table}}), le rapport observés / attendus est de {{ratio}} ; les intervalles sont donnés à {{level, percent}}.',
  ],
  'dossier.reference.amounts': [
    'Against the reference ({{table}}), actual / expected by amounts is {{ratio}}; intervals are approximate, at {{level, percent}}.',
    'Face à la référence ({{table}}), le rapport observés / attendus en montants est de {{ratio}} ; les intervalles sont approchés, à {{level, percent}}.',
  ],
  'dossier.summary.chosen_one': [
    'The rates are graduated by “{{name}}”, over {{span}}. No other candidate was kept for comparison.',
    'Les taux sont lissés par « {{name}} », sur {{span}}. Aucun autre candidat ne lui est comparé.',
  ],
  'dossier.summary.chosen_other': [
    'Of {{count}} candidates, “{{name}}” is kept. It is fitted over {{span}}.',
    'Parmi {{count}} candidats, « {{name}} » est retenu. Il est ajusté sur {{span}}.',
  ],
  'dossier.summary.segments': [
    'The study is split, and the same settings are applied to each segment: {{segments}}. The figures above are those of all lives.',
    'L’étude est segmentée, et les mêmes réglages sont appliqués à chaque segment : {{segments}}. Les chiffres ci-dessus sont ceux de l’ensemble.',
  ],
  'dossier.summary.lone': [
    'The study has no experience data. It presents one table: {{table}}.',
    'L’étude ne contient pas de données d’expérience. Elle présente une table : {{table}}.',
  ],
  'dossier.summary.empty': [
    'The study has no data and no result yet.',
    'L’étude ne contient encore ni données ni résultat.',
  ],
  'dossier.extent': [
    'The table covers {{whole}}. It rests on the data for {{observed}}; any other rate is extrapolated.',
    'La table couvre {{whole}}. Elle repose sur les données pour {{observed}} ; tout autre taux est extrapolé.',
  ],
  'dossier.margin.none': [
    'No margin of prudence is applied: the table is a best estimate.',
    'Aucune marge de prudence n’est appliquée : la table est une meilleure estimation.',
  ],
  'dossier.margin.applied': [
    'A margin of {{margin}} is applied to {{span}}.',
    'Une marge de {{margin}} est appliquée sur {{span}}.',
  ],
  'dossier.margin.by-segment': [
    'Each segment has its own, given with its table.',
    'Chaque segment a la sienne, indiquée avec sa table.',
  ],
  'dossier.prudent.death': [
    'Higher rates are taken to be the prudent side.',
    'La prudence consiste ici à majorer les taux.',
  ],
  'dossier.prudent.annuity': [
    'Lower rates are taken to be the prudent side.',
    'La prudence consiste ici à minorer les taux.',
  ],
  'dossier.concerns': ['Points for attention', 'Points d’attention'],
  'dossier.concern.refused': [
    '{{name, term}}: not computed. {{reason}}',
    '{{name, term}} : calcul impossible. {{reason}}',
  ],
  'dossier.concern.thin': [
    'The data is too thin for the χ² test to judge the fit.',
    'Les données sont trop minces pour que le test du χ² juge l’ajustement.',
  ],
  'dossier.concern.no-candidate': [
    'No model has been fitted to the crude rates, so there is no experience table.',
    'Aucun modèle n’a été ajusté aux taux bruts : il n’y a donc pas de table d’expérience.',
  ],
  'dossier.concern.final-crossing': [
    'The final tables of some segments cross.',
    'Les tables finales de certains segments se croisent.',
  ],
  'dossier.concern.crossing': [
    'The graduated rates of some segments cross.',
    'Les taux lissés de certains segments se croisent.',
  ],
  'dossier.concern.reasons': [
    'No reason is recorded for {{decisions}}.',
    'Aucune justification n’est consignée pour {{decisions}}.',
  ],
  'dossier.decision.chosen': ['choosing “{{name}}”', 'le choix de « {{name}} »'],
  'dossier.decision.rejected': ['rejecting “{{name}}”', 'le rejet de « {{name}} »'],
  'dossier.decision.closure': ['the closure', 'la fermeture'],
  'dossier.decision.margin': ['the margin of prudence', 'la marge de prudence'],
  'dossier.decision.projection': ['the projection model', 'le modèle de projection'],
  'dossier.status': [
    'This dossier records the calculations and the choices made. It is not a certification, and gives no opinion on regulatory matters.',
    'Ce dossier consigne les calculs et les choix effectués. Il ne vaut pas certification et ne porte aucun avis réglementaire.',
  ],
  'dossier.without-records': [
    'It was written without some or all of the source files, from the aggregates stored in the study.',
    'Il a été établi sans tout ou partie des fichiers sources, à partir des agrégats conservés dans l’étude.',
  ],
  'dossier.departures.by': [
    'by {{name}} ({{part}} of {{whole}} groups)',
    'par {{name}} ({{part}} sur {{whole}})',
  ],
  'dossier.concern.departures': [
    'The graduation of all lives does not suit every group. The {{level, percent}} interval of actual / expected excludes 100 % more often than chance explains {{variables}}.',
    'Le lissage de l’ensemble ne convient pas à tous les groupes. L’intervalle à {{level, percent}} du rapport observés / attendus exclut 100 % plus souvent que le hasard ne l’explique {{variables}}.',
  ],
  'dossier.extent.observed': [
    'The table covers {{whole}}, and no rate is extrapolated.',
    'La table couvre {{whole}}, sans extrapolation.',
  ],
} satisfies Wording;
