import type { Wording } from '../wording';

// Variants for a study by duration, and for any law other than deaths by age.
export default {
  'frame.no-data-text@law': [
    'Add a file of contracts, or of events and exposure.',
    'Ajoutez un fichier de contrats, ou d’événements et d’expositions.',
  ],
  'audit.column.position@duration': ['Duration', 'Ancienneté'],
  'audit.repeated-cell.summary@duration': [
    'An earlier row has the same duration, year and segments. If kept, the two are added.',
    'Une ligne précédente a les mêmes ancienneté, année et segments. Conservées, les deux s’additionnent.',
  ],
  'notice.bands-at-middle@duration': [
    'Durations come in bands. Each band counts at its middle, rounded down; a graduation fills in the durations between.',
    'Les anciennetés sont en tranches. Chacune compte en son milieu, arrondi par défaut ; le lissage complète les anciennetés intermédiaires.',
  ],
  'notice.range-widened@duration': [
    'Few consecutive durations have enough data, so {{first}}–{{last}} is suggested, which holds most of the experience. Prefer a model with few parameters.',
    'Peu d’anciennetés consécutives ont assez de données : la plage {{first}}–{{last}} est proposée, qui contient l’essentiel de l’expérience. Préférez un modèle à peu de paramètres.',
  ],
  'notice.fit-smoothing-failed@duration': [
    'The smoothing has no solution with these settings. Give λ a moderate value or leave it to REML, lower the order, or narrow the range to where there are events.',
    'Le lissage n’a pas de solution avec ces paramètres. Donnez à λ une valeur modérée ou laissez-le au REML, baissez l’ordre, ou limitez la plage aux anciennetés qui ont des événements.',
  ],
  'notice.fit-needs-durations@duration': [
    'The study is already by duration. Fit along it alone, or with the calendar year.',
    'L’étude est déjà par ancienneté. Ajustez sur elle seule, ou avec l’année civile.',
  ],
  'family.law@law': ['Parametric laws', 'Lois paramétriques'],
  'model.weibull.summary@law': [
    'The intensity is a power of the {{place}}.',
    'L’intensité est une puissance de l’{{place}}.',
  ],
  'model.gompertz.summary@law': [
    'The intensity changes by the same percentage at every {{place}}.',
    'L’intensité varie du même pourcentage à chaque {{place}}.',
  ],
  'model.local-likelihood.summary@duration': [
    'Fits a polynomial to ln μ around each duration, giving most weight to the nearest.',
    'Ajuste un polynôme à ln μ autour de chaque ancienneté, en privilégiant les plus proches.',
  ],
  'step.table@law': ['Final law', 'Loi finale'],
  'finishing.final@law': ['Final law', 'Loi finale'],
  'rates.sufficient-count@duration': ['Durations with enough data', 'Anciennetés renseignées'],
  'finishing.chart@law': ['From the graduated rates to the final law', 'Des taux lissés à la loi finale'],
  'finishing.table@law': ['The law', 'La loi'],
  'finishing.in-force@law': ['Law in force', 'Loi en vigueur'],
  'finishing.in-force.text@law': [
    'Import the law used today, to set it beside the final law.',
    'Importez la loi utilisée aujourd’hui pour la rapprocher de la loi finale.',
  ],
  'finishing.cover@law': ['Prudence means', 'La prudence consiste en'],
  'finishing.cover.death@law': ['Higher rates', 'Taux majorés'],
  'finishing.cover.annuity@law': ['Lower rates', 'Taux minorés'],
  'finishing.binding-age@duration': ['Margin set by duration', 'Marge fixée par l’ancienneté'],
  'finishing.risk.summary@law': [
    'The {{events}} are drawn again from the fitted model, then the fit and the finishing steps are repeated. This measures the luck of the sample, not an error in the model or its extension.',
    'Les {{events}} sont tirés de nouveau selon le modèle ajusté, puis l’ajustement et la finalisation sont refaits. On mesure ainsi l’aléa d’échantillonnage, et non une erreur de modèle ou de prolongement.',
  ],
  'extension.none.summary@duration': [
    'The law keeps the fitted durations only.',
    'La loi ne garde que les anciennetés ajustées.',
  ],
  'extension.model.summary@duration': [
    'The fitted formula carries on outside the fitted durations.',
    'La formule ajustée se poursuit hors des anciennetés ajustées.',
  ],
  'extension.reference.summary@duration': [
    'Outside the fitted durations, the reference is scaled to meet the graduated rates.',
    'Hors des anciennetés ajustées, la référence est recalée pour rejoindre les taux lissés.',
  ],
  'extension.reference.reference@duration': [
    'b is the nearest fitted duration, and μ* the reference.',
    'b est l’ancienneté ajustée la plus proche, et μ* la référence.',
  ],
  'extension.logit.reference@duration': [
    'b is the nearest fitted duration.',
    'b est l’ancienneté ajustée la plus proche.',
  ],
  'closure.none.summary@law': [
    'The law is left open: no rate is forced to 1.',
    'La loi reste ouverte : aucun taux n’est porté à 1.',
  ],
  'margin.age-shift@duration': ['Shift in duration', 'Décalage d’ancienneté'],
  'margin.age-shift.summary@law': [
    'Each {{place}} takes the rate of a later one for higher rates, and of an earlier one for lower rates. That is prudent only where rates rise.',
    'Le taux est lu plus loin pour une majoration, et plus tôt pour une minoration. Ce n’est prudent que là où les taux croissent avec l’{{place}}.',
  ],
  'margin.band.summary@duration': [
    'The smallest multiplicative margin that clears a confidence band at every fitted duration.',
    'La plus petite marge multiplicative qui couvre une bande de confiance à chaque ancienneté ajustée.',
  ],
  'margin.quantile.summary@duration': [
    'The smallest multiplicative margin that clears a quantile of the refitted rates at every fitted duration.',
    'La plus petite marge multiplicative qui couvre un quantile des taux réajustés à chaque ancienneté ajustée.',
  ],
  'setting.from-age@duration': ['From duration', 'À partir de l’ancienneté'],
  'setting.to-age@duration': ['To duration', 'Jusqu’à l’ancienneté'],
  'notice.extension-no-formula@duration': [
    'The model gives no rate for durations {{from}} to {{to}}, so a logit line stands in. A flat extension may suit better.',
    'Le modèle ne donne pas de taux aux anciennetés {{from}} à {{to}} : une droite des logits le remplace. Un prolongement constant peut mieux convenir.',
  ],
  'notice.extension-no-reference@duration': [
    'No reference rate can be followed for durations {{from}} to {{to}}, so a logit line stands in. A flat extension may suit better.',
    'Aucun taux de référence ne peut être suivi aux anciennetés {{from}} à {{to}} : une droite des logits le remplace. Un prolongement constant peut mieux convenir.',
  ],
  'notice.margin-no-limit@duration': [
    'There is no limit to clear at the durations of the margin. Choose another band, or durations that were fitted.',
    'Il n’y a aucune borne à couvrir aux anciennetés de la marge. Choisissez une autre bande, ou des anciennetés ajustées.',
  ],
  'notice.margin-no-age@duration': [
    'The law has no duration from {{from}} to {{to}} for the margin to apply to. Change its durations.',
    'La loi n’a aucune ancienneté de {{from}} à {{to}} à laquelle appliquer la marge. Modifiez ses anciennetés.',
  ],
  'notice.margin-reaches-zero@duration': [
    'The margin takes q down to 0, first at duration {{age}}. Reduce it.',
    'La marge ramène q à 0, dès l’ancienneté {{age}}. Réduisez-la.',
  ],
  'notice.margin-imprudent@duration': [
    'Rates fall around duration {{age}}, so the shift is not prudent there. Use a multiplicative margin.',
    'Les taux baissent vers l’ancienneté {{age}} : le décalage n’y est pas prudent. Prenez une marge multiplicative.',
  ],
  'notice.monitoring-table-old@law': [
    'The law dates from {{date, date}}, over five years ago: plan a new study.',
    'La loi date du {{date, date}}, il y a plus de cinq ans : prévoyez une nouvelle étude.',
  ],
  'saved.for-reviewer.text@duration': [
    'The file holds every setting and reason, the results, counts by duration, year, amount and segment, and the SHA-256 of each source file. The reviewer can recompute the law from it, and from the records if you supply them.',
    'Le fichier contient chaque paramètre et sa justification, les résultats, les effectifs par ancienneté, année, montant et segment, et l’empreinte SHA-256 de chaque fichier source. Le certificateur peut en recalculer la loi, et repartir des données individuelles si vous les lui remettez.',
  ],
  'notice.cells-with-few-lives@duration': [
    'Cells with under {{lives}} years of exposure: {{cells, number}}, of which {{withEvents, number}} record an event. Someone who knows the insured might recognise a person there. Drop the split if that matters.',
    'Cellules de moins de {{lives}} années d’exposition : {{cells, number}}, dont {{withEvents, number}} avec un événement. Qui connaît les assurés pourrait y reconnaître une personne. Retirez la segmentation si cela importe.',
  ],
} satisfies Wording;
