import type { Wording } from '../wording';

export default {
  'extension.none': ['None', 'Aucun'],
  'extension.none.summary': [
    'The table keeps the fitted ages only.',
    'La table ne garde que les âges ajustés.',
  ],
  'extension.reference': ['Scaled reference', 'Référence recalée'],
  'extension.reference.summary': [
    'Outside the fitted ages, the reference is scaled to meet the graduated rates.',
    'Hors des âges ajustés, la référence est recalée pour rejoindre les taux lissés.',
  ],
  'extension.reference.reference': [
    'b is the nearest fitted age, and μ* the reference.',
    'b est l’âge ajusté le plus proche, et μ* la référence.',
  ],
  'extension.model': ['The model’s formula', 'Formule du modèle'],
  'extension.model.summary': [
    'The fitted formula carries on outside the fitted ages.',
    'La formule ajustée se poursuit hors des âges ajustés.',
  ],
  'extension.logit': ['Logit line', 'Droite des logits'],
  'extension.logit.summary': [
    'At each end, the logits carry on with the slope of the twenty nearest graduated rates.',
    'À chaque extrémité, les logits se poursuivent avec la pente des vingt taux lissés les plus proches.',
  ],
  'extension.logit.reference': ['b is the nearest fitted age.', 'b est l’âge ajusté le plus proche.'],
  'extension.flat': ['Held flat', 'Taux constant'],
  'extension.flat.summary': [
    'The rate stays the same from a chosen point on.',
    'Le taux reste constant à partir d’un point choisi.',
  ],
  'extension.flat.flat-from': ['Flat from', 'Constant à partir de'],
  'extension.flat.flat-from.auto': ['Last fitted', 'Fin de l’ajustement'],
  'setting.first-age': ['Table starts at', 'Début de la table'],
  'setting.first-age.auto': ['Automatic', 'Automatique'],
  'setting.last-age': ['Extended up to', 'Prolongée jusqu’à'],
  'setting.last-age.auto': ['Automatic', 'Automatique'],

  'trend.none': ['None: period table', 'Table du moment'],
  'trend.none.summary': [
    'The same rates hold for every birth year.',
    'Les mêmes taux valent pour toutes les générations.',
  ],
  'trend.table': ['Generational table', 'Table générationnelle'],
  'trend.table.summary': [
    'From the study’s date, rates move as those of a generational table or a projection do.',
    'À partir de la date de l’étude, les taux évoluent comme ceux d’une table générationnelle ou d’une projection.',
  ],
  'trend.table.reference': [
    'g is the birth year, t₀ the year of the rates and q* the table followed.',
    'g est la génération, t₀ l’année des taux et q* la table suivie.',
  ],
  'trend.improvement': ['Steady improvement', 'Amélioration constante'],
  'trend.improvement.summary': [
    'From the study’s date, every rate falls by the same share each year.',
    'À partir de la date de l’étude, chaque taux baisse de la même proportion tous les ans.',
  ],
  'trend.improvement.rate': ['Yearly fall', 'Baisse annuelle'],
  'trend.scale': ['Improvement scale', 'Échelle d’amélioration'],
  'trend.scale.summary': [
    'From the study’s date, rates fall as an imported scale says, by age and year.',
    'À partir de la date de l’étude, les taux baissent selon une échelle importée, par âge et par année.',
  ],
  'trend.age-shift': ['Age shifts', 'Décalages d’âge'],
  'trend.age-shift.summary': [
    'Each birth year takes the whole-year shift that best follows a steady gain in life expectancy at 60 to 100.',
    'Chaque génération reçoit le décalage entier qui suit le mieux un gain régulier d’espérance de vie de 60 à 100 ans.',
  ],
  'trend.age-shift.drift': ['Years gained a generation', 'Années gagnées par génération'],
  'trend.age-shift.base-generation': ['Generation with no shift', 'Génération sans décalage'],
  'trend.age-shift.base-generation.auto': ['Automatic', 'Automatique'],
  'setting.first-generation': ['First generation', 'Première génération'],
  'setting.first-generation.auto': ['Automatic', 'Automatique'],
  'setting.last-generation': ['Last generation', 'Dernière génération'],
  'setting.last-generation.auto': ['Automatic', 'Automatique'],
  'setting.base-year': ['Year of the rates', 'Année des taux'],
  'setting.base-year.auto': ['Mean date', 'Date moyenne'],

  'closure.none': ['None', 'Aucune'],
  'closure.none.summary': [
    'The table is left open, so it has no life expectancy.',
    'La table reste ouverte : elle n’a donc pas d’espérance de vie.',
  ],

  'margin.none': ['None', 'Aucune'],
  'margin.none.summary': ['The table is a best estimate.', 'La table est une meilleure estimation.'],
  'margin.multiplicative': ['Multiplicative', 'Multiplicative'],
  'margin.multiplicative.summary': [
    'Every rate moves by the same share.',
    'Chaque taux varie de la même proportion.',
  ],
  'margin.multiplicative.rate': ['Share of q', 'Proportion de q'],
  'margin.additive': ['Additive', 'Additive'],
  'margin.additive.summary': ['Every rate moves by the same amount.', 'Chaque taux varie du même montant.'],
  'margin.additive.per-mille': ['Amount (‰)', 'Montant (‰)'],
  'margin.age-shift': ['Age shift', 'Décalage d’âge'],
  'margin.age-shift.summary': [
    'Lives are taken as older for death cover, and as younger for annuities.',
    'Les assurés sont vieillis pour le risque décès, et rajeunis pour les rentes.',
  ],
  'margin.age-shift.years': ['Years', 'Années'],
  'margin.band': ['Calibrated on a band', 'Calibrée sur une bande'],
  'margin.band.summary': [
    'The smallest multiplicative margin that clears a confidence band at every fitted age.',
    'La plus petite marge multiplicative qui couvre une bande de confiance à chaque âge ajusté.',
  ],
  'margin.band.reference': [
    'L is the limit of the band on the prudent side.',
    'L est la borne de la bande du côté prudent.',
  ],
  'margin.band.band': ['Band', 'Bande'],
  'margin.band.band.fitted': ['Of the fit (95 %)', 'De l’ajustement (95 %)'],
  'margin.band.band.pointwise': ['Crude, pointwise', 'Taux bruts, ponctuelle'],
  'margin.band.band.simultaneous': ['Crude, simultaneous', 'Taux bruts, simultanée'],
  'margin.quantile': ['Calibrated on estimation risk', 'Calibrée sur le risque d’estimation'],
  'margin.quantile.summary': [
    'The smallest multiplicative margin that clears a quantile of the refitted rates at every fitted age.',
    'La plus petite marge multiplicative qui couvre un quantile des taux réajustés à chaque âge ajusté.',
  ],
  'margin.quantile.reference': [
    'L is the quantile on the prudent side.',
    'L est le quantile du côté prudent.',
  ],
  'margin.quantile.level': ['Quantile', 'Quantile'],
  'setting.from-age': ['From age', 'À partir de l’âge'],
  'setting.from-age.auto': ['First', 'Premier'],
  'setting.to-age': ['To age', 'Jusqu’à l’âge'],
  'setting.to-age.auto': ['Last', 'Dernier'],

  'notice.finishing-method-unknown': [
    'This step of the final table has no method “{{id}}”. Its methods are: {{known}}.',
    'Cette étape de la table finale n’a pas de méthode « {{id}} ». Ses méthodes sont : {{known}}.',
  ],
  'notice.table-fit-unconverged': [
    'The fit behind this table did not converge. Change its settings or choose another candidate.',
    'L’ajustement dont cette table est issue n’a pas convergé. Modifiez ses paramètres ou retenez un autre candidat.',
  ],
  'notice.table-year-moved': [
    'The fit covers {{first}} to {{last}}, so the table is that of {{year}}. Choose a year within it.',
    'L’ajustement couvre {{first}} à {{last}} : la table est donc celle de {{year}}. Choisissez une année de cette période.',
  ],
  'notice.table-rates-capped': [
    'The graduated rates leave [0, 1] at {{ages}}, and are brought back to its edge. Smooth more, or fit by likelihood.',
    'Les taux lissés sortent de [0 ; 1] à {{ages}} et sont ramenés à la borne. Lissez davantage, ou ajustez par vraisemblance.',
  ],
  'notice.extension-needs-rate': [
    'The graduated rate at {{age}} is 0 or 1, so nothing can be scaled to meet it. Narrow the fitting range or choose another candidate.',
    'Le taux lissé à {{age}} vaut 0 ou 1 : rien ne peut s’y raccorder. Resserrez la plage d’ajustement ou retenez un autre candidat.',
  ],
  'notice.extension-no-formula': [
    'The model gives no rate for ages {{from}} to {{to}}, so a logit line stands in. Extend by the reference if that suits better.',
    'Le modèle ne donne pas de taux de {{from}} à {{to}} ans : une droite des logits le remplace. Prolongez par la référence si elle convient mieux.',
  ],
  'notice.extension-no-reference': [
    'No reference rate can be followed for ages {{from}} to {{to}}, so a logit line stands in. Choose a reference that covers more ages.',
    'Aucun taux de référence ne peut être suivi de {{from}} à {{to}} ans : une droite des logits le remplace. Choisissez une référence qui couvre plus d’âges.',
  ],
  'notice.extension-falls': [
    'The extended rates fall after age {{age}}. Try another extension, or end the fit at an age with more data.',
    'Les taux prolongés baissent après {{age}} ans. Essayez un autre prolongement, ou arrêtez l’ajustement à un âge mieux observé.',
  ],
  'notice.trend-needs-generations': [
    'The table to follow has no generations. Choose a generational table or a projection.',
    'La table à suivre n’a pas de générations. Choisissez une table générationnelle ou une projection.',
  ],
  'notice.trend-needs-scale': [
    'No improvement scale is loaded. Import one, or use a steady improvement.',
    'Aucune échelle d’amélioration n’est chargée. Importez-en une, ou appliquez une amélioration constante.',
  ],
  'notice.trend-needs-closure': [
    'Age shifts compare life expectancies, which need a closed table. Choose a closure.',
    'Les décalages d’âge comparent des espérances de vie, qui demandent une table fermée. Choisissez une fermeture.',
  ],
  'notice.trend-needs-year': [
    'The data has no dates, so the year of the rates is unknown. Enter it in the further settings of the generations.',
    'Les données ne sont pas datées : l’année des taux est inconnue. Saisissez-la dans les autres paramètres des générations.',
  ],
  'notice.trend-no-generation': [
    'The first generation, {{first}}, comes after the last, {{last}}. Change one of them.',
    'La première génération, {{first}}, vient après la dernière, {{last}}. Modifiez l’une des deux.',
  ],
  'notice.trend-misses-base': [
    'The table followed has no rates for {{year}}, the date of the study, so its nearest year stands in. Use one that covers that date.',
    'La table suivie n’a pas de taux pour {{year}}, date de l’étude : son année la plus proche la remplace. Utilisez une table qui couvre cette date.',
  ],
  'notice.trend-held': [
    'At age 80 the table followed stops in {{year}}, and mortality improves no further. For annuities, use one that runs longer.',
    'À 80 ans, la table suivie s’arrête en {{year}} et la mortalité ne s’améliore plus ensuite. Pour des rentes, utilisez une table qui va plus loin.',
  ],
  'notice.trend-drops-selection': [
    'A generational table has no select rates, so it is built on the ultimate ones. Set the generations to none to keep the selection.',
    'Une table générationnelle n’a pas de taux de sélection : elle repose sur les taux ultimes. Désactivez les générations pour garder la sélection.',
  ],
  'notice.margin-no-limit': [
    'There is no limit to clear at the ages of the margin. Choose another band, or ages that were fitted.',
    'Il n’y a aucune borne à couvrir aux âges de la marge. Choisissez une autre bande, ou des âges ajustés.',
  ],
  'notice.margin-no-age': [
    'The table has no age from {{from}} to {{to}} for the margin to apply to. Change its ages.',
    'La table n’a aucun âge de {{from}} à {{to}} ans auquel appliquer la marge. Modifiez ses âges.',
  ],
  'notice.margin-reaches-zero': [
    'The margin takes q down to 0, first at age {{age}}. Reduce it, or start it at a later age.',
    'La marge ramène q à 0, dès {{age}} ans. Réduisez-la, ou faites-la commencer plus tard.',
  ],
  'notice.margin-imprudent': [
    'Rates fall with age around {{age}}, so the shift is not prudent there. Start it later, or use a multiplicative margin.',
    'Les taux baissent avec l’âge vers {{age}} ans : le décalage n’y est pas prudent. Faites-le commencer plus tard, ou prenez une marge multiplicative.',
  ],
  'notice.redraws-failed': [
    '{{failed}} of the {{draws}} redrawn studies gave no table and are left out, so the spread may be too narrow. A simpler model fails less often.',
    '{{failed}} des {{draws}} études retirées au hasard n’ont pas donné de table et sont écartées : la dispersion peut être sous-estimée. Un modèle plus simple échoue moins souvent.',
  ],
  'notice.redraws-mostly-failed': [
    'Most redrawn studies gave no table, so estimation risk cannot be measured. Choose a simpler model.',
    'La plupart des études retirées au hasard n’ont pas donné de table : le risque d’estimation ne peut pas être mesuré. Choisissez un modèle plus simple.',
  ],
} satisfies Wording;
