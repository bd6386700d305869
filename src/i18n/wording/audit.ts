import type { Wording } from '../wording';

export default {
  'treatment.set-aside': ['Set aside', 'Écarter'],
  'treatment.keep': ['Keep', 'Conserver'],
  'treatment.merge': ['Merge', 'Fusionner'],
  'treatment.impute': ['Impute', 'Imputer'],
  'treatment.set-aside.effect': [
    'These rows take no part in the study.',
    'Ces lignes ne participent pas à l’étude.',
  ],
  'treatment.keep.effect': ['These rows are used as they are.', 'Ces lignes sont utilisées telles quelles.'],
  'treatment.merge.effect': [
    'Each person becomes one life: overlapping spells join, and nothing runs past the first death.',
    'Chaque personne devient une seule tête : les périodes qui se chevauchent sont réunies, et rien ne dépasse le premier décès.',
  ],
  'treatment.impute.effect': [
    'The value comes from the mean age, duration or amount of sound rows of the same sex and segment.',
    'La valeur vient de l’âge, de la durée ou du montant moyen des lignes saines de même sexe et de même segment.',
  ],

  'audit.missing-entry': ['Entry missing', 'Entrée manquante'],
  'audit.missing-entry.summary': ['The entry is blank or cannot be read.', 'L’entrée est vide ou illisible.'],
  'audit.missing-birth': ['Birth date missing', 'Naissance manquante'],
  'audit.missing-birth.summary': [
    'The birth date, or the age at entry, is blank or cannot be read.',
    'La date de naissance, ou l’âge à l’entrée, est vide ou illisible.',
  ],
  'audit.unreadable-exit': ['Exit unreadable', 'Sortie illisible'],
  'audit.unreadable-exit.summary': [
    'The exit or death holds something that is not a possible date or age.',
    'La sortie ou le décès contient autre chose qu’une date ou un âge possible.',
  ],
  'audit.birth-after-entry': ['Birth after entry', 'Naissance après l’entrée'],
  'audit.birth-after-entry.summary': [
    'The life enters before being born.',
    'L’assuré entre avant d’être né.',
  ],
  'audit.entry-after-exit': ['Entry after exit', 'Entrée après la sortie'],
  'audit.entry-after-exit.summary': [
    'The life leaves or dies before entering.',
    'L’assuré sort ou décède avant d’être entré.',
  ],
  'audit.death-without-date': ['Death without a date', 'Décès sans date'],
  'audit.death-without-date.summary': [
    'The status is a death, or the event studied, but no date places it. Setting such rows aside understates the rates.',
    'Le statut est un décès, ou l’événement étudié, mais aucune date ne le situe. Écarter ces lignes sous-estime les taux.',
  ],
  'audit.age-out-of-range': ['Age outside 0–130', 'Âge hors de 0–130'],
  'audit.age-out-of-range.summary': [
    'The age while observed is impossible, often from a placeholder birth date.',
    'L’âge pendant l’observation est impossible, souvent du fait d’une date de naissance fictive.',
  ],
  'audit.no-time-observed': ['No time observed', 'Durée observée nulle'],
  'audit.no-time-observed.summary': [
    'Entry and exit are the same instant, so the life is never at risk, even if it dies.',
    'L’entrée et la sortie sont un même instant : l’assuré n’est jamais exposé, même s’il décède.',
  ],
  'audit.missing-amount': ['Amount missing', 'Montant manquant'],
  'audit.missing-amount.summary': [
    'The amount is blank, unreadable or negative.',
    'Le montant est vide, illisible ou négatif.',
  ],
  'audit.exit-without-date': ['Exit without a date', 'Sortie sans date'],
  'audit.exit-without-date.summary': [
    'The status says the life has left, but not when. If kept, it stays to the end of the period.',
    'Le statut indique une sortie, sans date. Conservé, l’assuré reste jusqu’à la fin de la période.',
  ],
  'audit.death-after-exit': ['Death after exit', 'Décès après la sortie'],
  'audit.death-after-exit.summary': [
    'The death is dated after the exit. If kept, the life leaves alive at its exit.',
    'Le décès est daté après la sortie. Conservé, l’assuré sort vivant à sa date de sortie.',
  ],
  'audit.status-conflict': ['Death date with another status', 'Date de décès avec un autre statut'],
  'audit.status-conflict.summary': [
    'The row has a death date and a status that is not a death. If kept, it counts as a death.',
    'La ligne a une date de décès et un statut qui n’est pas un décès. Conservée, elle compte comme un décès.',
  ],
  'audit.isolated-date': ['Date far after all others', 'Date isolée dans le futur'],
  'audit.isolated-date.summary': [
    'The entry or death is years later than the rest of the file. If kept, it extends the default period.',
    'L’entrée ou le décès est postérieur de plusieurs années au reste du fichier. Conservé, il prolonge la période par défaut.',
  ],
  'audit.missing-sex': ['Sex missing', 'Sexe manquant'],
  'audit.missing-sex.summary': [
    'If kept, the life counts among all lives but with neither men nor women.',
    'Conservé, l’assuré compte dans l’ensemble, mais ni parmi les hommes ni parmi les femmes.',
  ],
  'audit.duplicate': ['Exact duplicate', 'Doublon exact'],
  'audit.duplicate.summary': [
    'The row repeats an earlier one, id included.',
    'La ligne en répète une autre, identifiant compris.',
  ],
  'audit.superseded': ['Updated in a later file', 'Mise à jour par un fichier suivant'],
  'audit.superseded.summary': [
    'A later file has the same id and entry, and is taken as more recent.',
    'Un fichier suivant porte le même identifiant et la même entrée ; il est tenu pour plus récent.',
  ],
  'audit.vanished': ['Missing from later extracts', 'Absent des extractions suivantes'],
  'audit.vanished.summary': [
    'The contract is in force in one extract and absent from the next. Kept, it stays in force, which understates the rates; imputed, it leaves alive halfway between the two.',
    'Le contrat est en cours dans une extraction et absent de la suivante. Conservé, il reste en cours, ce qui minore les taux ; imputé, il sort vivant à mi-chemin entre les deux.',
  ],
  'audit.lookalike': ['Identical but for the id', 'Identique, à l’identifiant près'],
  'audit.lookalike.summary': [
    'The row repeats an earlier one under another id, or none. They are different people unless you set them aside.',
    'La ligne en répète une autre sous un autre identifiant, ou sans identifiant. Ce sont des personnes distinctes, sauf si vous les écartez.',
  ],
  'audit.several-deaths': ['Several deaths of one person', 'Plusieurs décès d’une personne'],
  'audit.several-deaths.summary': [
    'The id has already died in another row. Counting each death makes intervals too narrow.',
    'L’identifiant est déjà décédé sur une autre ligne. Compter chaque décès rend les intervalles trop étroits.',
  ],
  'audit.overlap': ['Overlapping spells', 'Périodes qui se chevauchent'],
  'audit.overlap.summary': [
    'The spell starts before another of the same id has ended, so some days count twice.',
    'La période commence avant la fin d’une autre du même identifiant : des jours comptent deux fois.',
  ],
  'audit.several-policies': ['Several policies of one person', 'Plusieurs contrats d’une personne'],
  'audit.several-policies.summary': [
    'The id already has an earlier policy.',
    'L’identifiant a déjà un contrat antérieur.',
  ],

  'audit.missing-figure': ['Figure missing', 'Valeur manquante'],
  'audit.missing-figure.summary': [
    'The age, year, deaths or exposure is blank or cannot be read.',
    'L’âge, l’année, les décès ou l’exposition sont vides ou illisibles.',
  ],
  'audit.negative-figure': ['Negative figure', 'Valeur négative'],
  'audit.negative-figure.summary': [
    'Deaths or exposure are below 0.',
    'Les décès ou l’exposition sont négatifs.',
  ],
  'audit.position-out-of-range': ['Age or duration outside 0–130', 'Âge ou ancienneté hors de 0–130'],
  'audit.position-out-of-range.summary': ['No life table goes there.', 'Aucune table ne va jusque-là.'],
  'audit.deaths-without-exposure': ['{{Events}} without exposure', '{{Events}} sans exposition'],
  'audit.deaths-without-exposure.summary': [
    'The cell has deaths and no exposure. If kept, they join those of the same age in other years.',
    'La cellule a des décès sans exposition. Conservés, ils s’ajoutent à ceux du même âge des autres années.',
  ],
  'audit.deaths-above-exposure': ['More {{events}} than lives', 'Plus de {{events}} que de têtes'],
  'audit.deaths-above-exposure.summary': [
    'Deaths exceed the initial exposure. That happens in tiny cells; elsewhere, check the two columns.',
    'Les décès dépassent l’exposition initiale. Cela arrive dans de très petites cellules ; ailleurs, vérifiez les deux colonnes.',
  ],
  'audit.repeated-cell': ['Repeated cell', 'Cellule répétée'],
  'audit.repeated-cell.summary': [
    'An earlier row has the same age, year and segments. If kept, the two are added.',
    'Une ligne précédente a les mêmes âge, année et segments. Conservées, les deux s’additionnent.',
  ],

  'audit.read': ['Read', 'Lu'],
  'audit.corrections': ['Changed by treatments', 'Modifié par les traitements'],
  'audit.filters': ['Filtered out', 'Exclu par les filtres'],
  'audit.period': ['Outside the period', 'Hors période'],
  'audit.select-period': ['Select period', 'Période de sélection'],
  'audit.ages': ['Outside the ages studied', 'Hors des âges étudiés'],
  'audit.late-reporting': ['Late-reporting factors', 'Facteurs de tardifs'],
  'audit.used': ['Used', 'Retenu'],
} satisfies Wording;
