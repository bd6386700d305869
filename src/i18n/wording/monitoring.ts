import type { Wording } from '../wording';

export default {
  'step.monitoring': ['Monitoring', 'Suivi'],
  'monitoring.summary': [
    'Compares later experience with the table as it was adopted.',
    'Compare l’expérience ultérieure à la table telle qu’elle a été adoptée.',
  ],
  'monitoring.reference': [
    'Exact Poisson intervals. Each segment is compared with its own table, under the study’s conventions.',
    'Intervalles de Poisson exacts. Chaque segment est comparé à sa propre table, selon les conventions de l’étude.',
  ],
  'monitoring.freeze': ['Freeze the table', 'Figer la table'],
  'monitoring.freeze.title': ['Follow the table year after year', 'Suivre la table d’année en année'],
  'monitoring.freeze.text': [
    'Freeze the final table on the day that it is adopted. Later changes to the study leave it alone, and each new extract is compared with it.',
    'Figez la table finale au jour de son adoption. Les modifications ultérieures de l’étude ne la touchent plus, et chaque nouvelle extraction lui est comparée.',
  ],
  'monitoring.freeze.date': ['Date of the table', 'Date de la table'],
  'monitoring.frozen-on': ['Frozen on {{date, date}}', 'Figée le {{date, date}}'],
  'monitoring.unfreeze': ['Release the table', 'Libérer la table'],
  'monitoring.observed-to': ['Built on data up to', 'Données jusqu’au'],
  'monitoring.prudent': ['Prudent while the ratio is', 'Prudente si le ratio est'],
  'monitoring.prudent.death': ['≤ 100 %', '≤ 100 %'],
  'monitoring.prudent.annuity': ['≥ 100 %', '≥ 100 %'],
  'monitoring.has-margin': ['Has a margin', 'Marge de prudence'],
  'monitoring.drop': ['Drop a later extract here', 'Déposez ici une extraction ultérieure'],
  'monitoring.drop.text': [
    'Any layout that the Data step takes. Only the time after the study’s period is counted.',
    'Tout format admis à l’étape Données. Seul le temps postérieur à la période de l’étude est compté.',
  ],
  'monitoring.extract': ['Extract', 'Extraction'],
  'monitoring.replace': ['Load another extract', 'Charger une autre extraction'],
  'monitoring.from': ['From', 'Du'],
  'monitoring.to': ['To', 'Au'],
  'monitoring.rows-read': ['Rows read', 'Lignes lues'],
  'monitoring.rows-used': ['Rows used', 'Lignes utilisées'],
  'monitoring.notes': ['Conclusion', 'Conclusion'],
  'monitoring.notes.hint': ['Printed in the monitoring report.', 'Figure dans le rapport de suivi.'],
  'monitoring.counts': ['{{events}}, actual / expected', '{{events}}, observés / attendus'],
  'monitoring.by-lives': ['By lives', 'En nombre'],
  'monitoring.before-margin': ['Before the margin', 'Avant marge'],
  'monitoring.by-amounts': ['By amounts', 'En montant'],
  'monitoring.amounts-text': [
    'By amounts it is {{ratio}}, an approximate interval.',
    'En montant, il vaut {{ratio}}, intervalle approché.',
  ],
  'monitoring.verdict': ['Does the margin still hold?', 'La marge tient-elle toujours ?'],
  'monitoring.prudence.holds': ['The table is still prudent', 'La table reste prudente'],
  'monitoring.prudence.holds.text': [
    'Actual / expected is {{ratio}}: its whole {{level, percent}} interval is on the prudent side.',
    'Le ratio observés / attendus vaut {{ratio}} : tout son intervalle à {{level, percent}} est du côté prudent.',
  ],
  'monitoring.prudence.holds-weakly': [
    'Prudent, but within chance',
    'Prudente, mais dans les limites du hasard',
  ],
  'monitoring.prudence.holds-weakly.text': [
    'Actual / expected is {{ratio}}: on the prudent side, but its {{level, percent}} interval includes 100 %.',
    'Le ratio observés / attendus vaut {{ratio}} : du côté prudent, mais son intervalle à {{level, percent}} contient 100 %.',
  ],
  'monitoring.prudence.doubtful': [
    'Not prudent, but within chance',
    'Non prudente, mais dans les limites du hasard',
  ],
  'monitoring.prudence.doubtful.text': [
    'Actual / expected is {{ratio}}: on the wrong side, though its {{level, percent}} interval includes 100 %. Watch it.',
    'Le ratio observés / attendus vaut {{ratio}} : du mauvais côté, même si son intervalle à {{level, percent}} contient 100 %. À surveiller.',
  ],
  'monitoring.prudence.breached': ['The table is no longer prudent', 'La table n’est plus prudente'],
  'monitoring.prudence.breached.text': [
    'Actual / expected is {{ratio}}: its whole {{level, percent}} interval is on the wrong side. The table needs review.',
    'Le ratio observés / attendus vaut {{ratio}} : tout son intervalle à {{level, percent}} est du mauvais côté. La table est à revoir.',
  ],
  'monitoring.prudence.thin': ['Too little experience to say', 'Trop peu d’expérience pour conclure'],
  'monitoring.prudence.thin.text': [
    'Actual / expected is {{ratio}} at {{level, percent}}, with fewer than five events expected.',
    'Le ratio observés / attendus vaut {{ratio}} à {{level, percent}}, pour moins de cinq événements attendus.',
  ],
  'monitoring.trend.none': [
    'A trend needs two years of experience and ten events.',
    'Une tendance demande deux années d’expérience et dix événements.',
  ],
  'monitoring.trend.clear': [
    'The ratio moves by {{change}} a year ({{lower}} to {{upper}}; {{p}}).',
    'Le ratio évolue de {{change}} par an (de {{lower}} à {{upper}} ; {{p}}).',
  ],
  'monitoring.trend.unclear': [
    'No trend is shown: {{change}} a year ({{lower}} to {{upper}}; {{p}}).',
    'Pas de tendance significative : {{change}} par an (de {{lower}} à {{upper}} ; {{p}}).',
  ],
  'monitoring.ratio': ['Actual / expected', 'Observés / attendus'],
  'monitoring.ratio-by': ['Actual / expected · {{by}}', 'Observés / attendus · {{by}}'],
  'monitoring.lower': ['Lower limit', 'Borne basse'],
  'monitoring.upper': ['Upper limit', 'Borne haute'],
  'monitoring.expected': ['Expected', 'Attendus'],
  'monitoring.group': ['Grouped by', 'Regroupement'],
  'monitoring.level': ['Group', 'Groupe'],
  'monitoring.table': ['Actual and expected by group', 'Observés et attendus par groupe'],
  'monitoring.by.year': ['Year', 'Année'],
  'monitoring.by.amount': ['Amount', 'Montant'],
  'monitoring.by.sex': ['Sex', 'Sexe'],
  'monitoring.mix': ['Mix of the portfolio', 'Composition du portefeuille'],
  'monitoring.mix.before': ['In the study', 'Dans l’étude'],
  'monitoring.mix.now': ['In the extract', 'Dans l’extraction'],
  'monitoring.mix.axis': ['Share of exposure (%)', 'Part de l’exposition (%)'],
  'monitoring.mean.age': [
    'The mean age was {{before}} and is now {{now}}.',
    'L’âge moyen était de {{before}} ans ; il est de {{now}} ans.',
  ],
  'monitoring.mean.duration': [
    'The mean duration was {{before}} and is now {{now}}.',
    'L’ancienneté moyenne était de {{before}} ; elle est de {{now}}.',
  ],
  'notice.monitoring-not-frozen': [
    'No table has been frozen. Freeze one in the Monitoring step.',
    'Aucune table n’est figée. Figez-en une à l’étape Suivi.',
  ],
  'notice.monitoring-no-table': [
    'No frozen table covers “{{segment}}”. Filter it out of the study, then freeze the table again.',
    'Aucune table figée ne couvre « {{segment}} ». Excluez-le de l’étude par un filtre, puis figez de nouveau la table.',
  ],
  'notice.monitoring-no-exposure': [
    'The extract has no exposure that the table covers in this period. Check its dates, or load a later one.',
    'L’extraction n’a, sur cette période, aucune exposition couverte par la table. Vérifiez ses dates, ou chargez-en une plus récente.',
  ],
  'notice.monitoring-overlap': [
    'The table was built on data up to {{to, date}}, so part of this period is no independent test of it. Start after that day.',
    'La table a été construite sur des données allant jusqu’au {{to, date}} : une partie de cette période n’en est donc pas un test indépendant. Commencez après ce jour.',
  ],
  'notice.monitoring-table-old': [
    'The table dates from {{date, date}}. In French practice a mortality table is kept for five years at most: plan a new study.',
    'La table date du {{date, date}}. Selon l’usage, une table de mortalité vaut cinq ans au plus : prévoyez une nouvelle étude.',
  ],
  'notice.monitoring-outside-table': [
    'Exposure of {{exposure, number}}, with {{deaths, number}} events, lies where the table has no rate below 1, and is left out of the ratios.',
    'Une exposition de {{exposure, number}}, avec {{deaths, number}} événements, tombe là où la table n’a pas de taux inférieur à 1 : elle est exclue des ratios.',
  ],
  'notice.monitoring-new-segment': [
    '“{{segment}}” has no frozen table of its own, and is compared with that of all lives.',
    '« {{segment}} » n’a pas de table figée propre : il est comparé à celle de l’ensemble.',
  ],
} satisfies Wording;
