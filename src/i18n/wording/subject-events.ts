import type { Wording } from '../wording';

// Variants for a study of another event than death. In French, each noun for the events is a masculine plural.
export default {
  'audit.death-without-date@event': ['Event or death without a date', 'Événement ou décès sans date'],
  'audit.column.deaths@event': ['{{Events}}', '{{Events}}'],
  'audit.missing-figure.summary@event': [
    'The {{place}}, year, {{events}} or exposure is blank or cannot be read.',
    'L’{{place}}, l’année, les {{events}} ou l’exposition sont vides ou illisibles.',
  ],
  'audit.negative-figure.summary@event': [
    '{{Events}} or exposure are below 0.',
    '{{Events}} ou exposition sont négatifs.',
  ],
  'audit.deaths-without-exposure@event': ['{{Events}} without exposure', '{{Events}} sans exposition'],
  'audit.deaths-without-exposure.summary@event': [
    'The cell has {{events}} and no exposure. If kept, they join those of other years at that {{place}}.',
    'La cellule a des {{events}} sans exposition. Conservés, ils s’ajoutent à ceux des autres années pour l’{{place}} en cause.',
  ],
  'audit.deaths-above-exposure@event': [
    'More {{events}} than exposure',
    'Plus de {{events}} que d’exposition',
  ],
  'audit.deaths-above-exposure.summary@event': [
    'The {{events}} exceed the initial exposure. That happens in tiny cells; elsewhere, check the two columns.',
    'Les {{events}} dépassent l’exposition initiale. Cela arrive dans de très petites cellules ; ailleurs, vérifiez les deux colonnes.',
  ],
  'role.deaths@event': ['{{Events}}', '{{Events}}'],
  'model.smr.summary@event': [
    'Scales the reference by one ratio, that of actual to expected {{events}}.',
    'Applique à la référence un seul coefficient, le rapport des {{events}} observés aux {{events}} attendus.',
  ],
  'model.credibility.summary@event': [
    'Blends another candidate with the reference, trusting it more as {{events}} grow in number.',
    'Mélange un autre candidat et la référence, en lui accordant d’autant plus de poids que les {{events}} sont nombreux.',
  ],
  'model.credibility.standard@event': [
    '{{Events}} for full credibility',
    '{{Events}} pour une crédibilité totale',
  ],
  'notice.fit-chi-square-overstates@event': [
    'Minimum χ² overstates α where {{events}} are few, as here. Prefer the likelihood criterion.',
    'Le χ² minimum surestime α quand les {{events}} sont peu nombreux, comme ici. Préférez le critère de vraisemblance.',
  ],
  'finishing.column.l.hint@event': [
    'Those who remain, out of 100,000, with no other cause of exit',
    'Effectif restant sur 100 000, sans autre cause de sortie',
  ],
  'finishing.column.q.hint@event': [
    'Probability of the event before the next {{place}}',
    'Probabilité de l’événement pendant que l’{{place}} augmente de 1',
  ],
  'verify.key.deaths@event': ['{{events}}', '{{events}}'],
  'verify.input.experience@event': [
    'the audit, the {{events}} and exposure, and any Kaplan–Meier and Nelson–Aalen rates with their variances',
    'l’audit, les {{events}} et expositions, et le cas échéant les taux de Kaplan–Meier et de Nelson–Aalen avec leurs variances',
  ],
  'verify.input.monitoring@event': [
    'the {{events}} and exposure of the monitoring extract',
    'les {{events}} et expositions de l’extraction de suivi',
  ],
  'data.lives@surrender': ['Contracts', 'Contrats'],
  'data.weight.lives@surrender': ['By contracts', 'En nombre'],
  'monitoring.by-lives@surrender': ['By contracts', 'En nombre'],
  'frame.all-lives@surrender': ['All contracts', 'Ensemble'],
  'export.all-lives@surrender': ['All contracts', 'Ensemble'],
  'audit.outcome.year@surrender': [
    'Contracts used: {{lives, number}}. Exposure: {{exposure, number}} years.',
    'Contrats retenus : {{lives, number}}. Exposition : {{exposure, number}} années.',
  ],
  'audit.outcome.month@surrender': [
    'Contracts used: {{lives, number}}. Exposure: {{exposure, number}} months.',
    'Contrats retenus : {{lives, number}}. Exposition : {{exposure, number}} mois.',
  ],
  'rates.survival@surrender': ['Not surrendered', 'Maintien'],
  'rates.survival-from@surrender': [
    'Contracts not surrendered, from {{position}}',
    'Maintien hors décès et terme, à partir de {{position}}',
  ],
  'estimator.kaplan-meier.summary@surrender': [
    'Multiplies the chances of staying past each surrender, counting late entries, and assumes nothing within the year.',
    'Multiplie les probabilités de maintien à chaque rachat, entrées tardives comprises, sans hypothèse au sein de l’année.',
  ],
  'segments.empty@surrender': ['One law for all contracts', 'Une seule loi pour tous les contrats'],
  'segments.by-lives@surrender': [
    'These tests count contracts, not amounts.',
    'Ces tests comptent des contrats, non des montants.',
  ],
  'dossier.volume.lives@surrender_one': [
    'The study follows one contract, and counts {{events}} over {{exposure}}.',
    'L’étude suit {{count, number}} contrat et compte {{events}} pour {{exposure}}.',
  ],
  'dossier.volume.lives@surrender_other': [
    'The study follows {{count, number}} contracts, and counts {{events}} over {{exposure}}.',
    'L’étude suit {{count, number}} contrats et compte {{events}} pour {{exposure}}.',
  ],
  'dossier.all-lives@surrender': [
    'This chapter shows all contracts together.',
    'Ce chapitre porte sur l’ensemble des contrats.',
  ],
  'dossier.conditions.mix@surrender': [
    'One law covers all contracts. It holds only while their mix, and the rates, taxes and penalties that drive surrenders, stay as observed.',
    'Une loi unique couvre tous les contrats. Elle ne vaut que tant que leur composition, et les taux, la fiscalité et les pénalités qui déterminent les rachats, restent ceux observés.',
  ],
  'dossier.conditions.segments@surrender': [
    'Each segment has its own law. They hold only while the rates, taxes and penalties that drive surrenders stay as observed, and that of all contracts while their mix does too.',
    'Chaque segment a sa propre loi. Elles ne valent que tant que les taux, la fiscalité et les pénalités qui déterminent les rachats restent ceux observés, et celle de l’ensemble tant que sa composition le reste aussi.',
  ],
  'dossier.conditions.lives@surrender': [
    'The rates are by contracts. Weighted by amounts, the experience may differ.',
    'Les taux sont établis en nombre de contrats. Pondérée par les montants, l’expérience peut différer.',
  ],
} satisfies Wording;
