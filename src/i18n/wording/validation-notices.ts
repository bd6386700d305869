import type { Wording } from '../wording';

export default {
  'notice.comparison-subset': [
    'The candidates have different fitting ranges, so all are compared on {{from}}–{{to}}, each with that share of its parameters. Give them one range to compare them in full.',
    'Les plages d’ajustement diffèrent : les candidats sont tous comparés sur {{from}}–{{to}}, avec leurs paramètres comptés au prorata. Donnez-leur la même plage pour les comparer en entier.',
  ],
  'notice.comparison-disjoint': [
    'The candidates’ fitting ranges barely overlap, so each is tested on its own range and they cannot be ranked. Give them a common range.',
    'Les plages d’ajustement ne se recouvrent presque pas : chaque candidat est testé sur la sienne et aucun classement n’est possible. Donnez-leur une plage commune.',
  ],
  'notice.comparison-by-year': [
    'One candidate varies by calendar year, so the deviance, AIC and BIC of all are computed year by year.',
    'Un candidat varie selon l’année civile : la déviance, l’AIC et le BIC de tous sont donc calculés année par année.',
  ],
  'notice.comparison-by-duration': [
    'One candidate varies by duration, so the deviance, AIC and BIC of all are computed duration by duration.',
    'Un candidat varie selon l’ancienneté : la déviance, l’AIC et le BIC de tous sont donc calculés par ancienneté.',
  ],
  'notice.comparison-approximate': [
    'The study is weighted by amounts, so tests and intervals are approximate. Count by lives for exact ones.',
    'L’étude est pondérée par les montants : tests et intervalles sont approchés. Comptez en têtes pour qu’ils soient exacts.',
  ],
  'notice.hold-out-needs-years': [
    'Leaving a year out needs at least two calendar years of data. Rank by AIC or BIC instead.',
    'Retirer une année demande au moins deux années civiles de données. Classez plutôt par AIC ou BIC.',
  ],
  'notice.hold-out-by-duration': [
    'A fit by duration cannot be tested on a year left out, since durations are not counted by year. Use its AIC.',
    'Un ajustement par ancienneté ne peut pas être testé sur une année retirée, les anciennetés n’étant pas ventilées par année. Utilisez son AIC.',
  ],
  'notice.hold-out-impossible-rate': [
    'Fitted without {{year}}, the model gives a rate of zero or less. Fit it by likelihood, or narrow the range.',
    'Ajusté sans {{year}}, le modèle donne un taux nul ou négatif. Ajustez-le par vraisemblance, ou resserrez la plage.',
  ],
} satisfies Wording;
