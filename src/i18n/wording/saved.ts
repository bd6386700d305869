import type { Wording } from '../wording';

export default {
  'command.verify': [
    'Compute a saved study again and compare with its stored results',
    'Recalculer une étude enregistrée et comparer à ses résultats',
  ],
  'flag.save': [
    'Also write the study, which opens in the browser',
    'Écrire aussi l’étude, qui s’ouvre dans le navigateur',
  ],
  'flag.without-records': [
    'Save aggregates only, for a reviewer',
    'N’enregistrer que des agrégats, pour un certificateur',
  ],
  'saved.menu': ['Study', 'Étude'],
  'saved.untitled': ['Untitled study', 'Étude sans nom'],
  'saved.state.saved': ['Saved on this computer', 'Enregistrée sur cet ordinateur'],
  'saved.state.saving': ['Saving…', 'Enregistrement…'],
  'saved.state.failed': ['Not saved', 'Non enregistrée'],
  'saved.state.partly': ['Saved without its records', 'Enregistrée sans ses données'],
  'saved.with-records': ['Save with its records', 'Enregistrer avec ses données'],
  'saved.with-records.detail': [
    'One .qxlab file that holds everything, personal data included',
    'Un fichier .qxlab qui contient tout, données personnelles comprises',
  ],
  'saved.for-reviewer': ['Save for a reviewer…', 'Enregistrer pour un certificateur…'],
  'saved.for-reviewer.detail': [
    'Aggregates only: no id and no individual date',
    'Agrégats seuls : ni identifiant ni date individuelle',
  ],
  'saved.for-reviewer.title': ['Save for a reviewer', 'Enregistrer pour un certificateur'],
  'saved.for-reviewer.text': [
    'The file holds every setting and reason, the results, counts by age, year, duration, amount and segment, and the SHA-256 of each source file. The reviewer can recompute the table from it, and from the records if you supply them.',
    'Le fichier contient chaque paramètre et sa justification, les résultats, les effectifs par âge, année, ancienneté, montant et segment, et l’empreinte SHA-256 de chaque fichier source. Le certificateur peut en recalculer la table, et repartir des données individuelles si vous les lui remettez.',
  ],
  'saved.for-reviewer.suffix': ['review', 'certificateur'],
  'saved.save': ['Save', 'Enregistrer'],
  'saved.verify': ['Verify…', 'Vérifier…'],
  'saved.verify.detail': [
    'Recompute the file that this study was opened from',
    'Recalculer le fichier dont cette étude est issue',
  ],
  'saved.needs-file': [
    'This needs “{{name}}”, which is not held with the study.',
    'Il faut pour cela « {{name}} », qui n’est pas conservé avec l’étude.',
  ],
  'saved.supply': ['Supply the source files', 'Fournir les fichiers sources'],
  'saved.aggregates-only': ['Without records', 'Sans données individuelles'],
  'saved.writing': ['Writing the study…', 'Écriture de l’étude…'],
  'saved.opening': ['Opening the study…', 'Ouverture de l’étude…'],
  'saved.checking': ['Checking the files…', 'Contrôle des fichiers…'],
  'saved.recent': ['Studies on this computer', 'Études sur cet ordinateur'],
  'saved.erase': ['Erase', 'Effacer'],
  'saved.erase.label': ['Erase: {{name}}', 'Effacer : {{name}}'],
  'saved.erase.study': ['Erase the study', 'Effacer l’étude'],
  'saved.erase.records': ['Erase only its records', 'N’effacer que ses données'],
  'saved.erase.study.text': [
    '“{{name}}” and its records will be erased from this browser, for good. Files that you saved or dropped here are not touched.',
    '« {{name}} » et ses données seront définitivement effacées de ce navigateur. Les fichiers que vous avez enregistrés ou déposés ne sont pas touchés.',
  ],
  'saved.erase.records.text': [
    'The source files of “{{name}}” will be erased from this browser. The study keeps its aggregates, so it can still be graduated and verified; changing its period or filters will need the files again.',
    'Les fichiers sources de « {{name}} » seront effacés de ce navigateur. L’étude garde ses agrégats : elle peut toujours être lissée et vérifiée, mais changer sa période ou ses filtres redemandera les fichiers.',
  ],
  'verify.title': ['Verification', 'Vérification'],
  'verify.reproduced': [
    'Reproduced: all {{compared, number}} stored figures and settings agree.',
    'Reproduit : les {{compared, number}} valeurs et paramètres enregistrés concordent.',
  ],
  'verify.differs_one': [
    '{{count, number}} figure differs from the file.',
    '{{count, number}} valeur diffère du fichier.',
  ],
  'verify.differs_other': [
    '{{count, number}} figures differ from the file.',
    '{{count, number}} valeurs diffèrent du fichier.',
  ],
  'verify.line': [
    '{{place}}: stored {{stored}}, now {{recomputed}}',
    '{{place}} : enregistré {{stored}}, obtenu {{recomputed}}',
  ],
  'verify.differences': ['Differences', 'Écarts'],
  'verify.place': ['Figure', 'Valeur'],
  'verify.stored': ['With the stored results', 'Dans les résultats enregistrés'],
  'verify.recomputed': ['Now', 'Obtenu'],
  'verify.absent': ['absent', 'absent'],
  'verify.coverage.records': [
    'Everything was recomputed from the source data: the records where there are some.',
    'Tout a été recalculé depuis les données sources : les données individuelles s’il y en a.',
  ],
  'verify.coverage.partial': [
    'Recomputed from the source files that are present, and from the stored aggregates for the others.',
    'Recalculé depuis les fichiers sources présents, et depuis les agrégats enregistrés pour les autres.',
  ],
  'verify.coverage.aggregates': [
    'Recomputed from the stored aggregates, without the source files.',
    'Recalculé depuis les agrégats enregistrés, sans les fichiers sources.',
  ],
  'verify.not-recomputed': [
    'Not recomputed, but taken from the file: {{inputs}}.',
    'Non recalculé, mais repris du fichier : {{inputs}}.',
  ],
  'verify.input.experience': [
    'the audit, the deaths and exposure, and any Kaplan–Meier and Nelson–Aalen rates with their variances',
    'l’audit, les décès et expositions, et le cas échéant les taux de Kaplan–Meier et de Nelson–Aalen avec leurs variances',
  ],
  'verify.input.segment-difference': [
    'the log-rank test and the Cox hazard ratios',
    'le test du log-rank et les rapports de risque de Cox',
  ],
  'verify.input.reading': [
    'the assumptions made in reading the files',
    'les hypothèses de lecture des fichiers',
  ],
  'verify.input.projection': [
    'the deaths and exposure behind the projection',
    'les décès et expositions de la projection',
  ],
  'verify.input.valuation': ['the policy values', 'l’évaluation des contrats'],
  'verify.input.monitoring': [
    'the deaths and exposure of the monitoring extract',
    'les décès et expositions de l’extraction de suivi',
  ],
  'verify.versions': [
    'Saved on {{savedOn, date}} by qxlab {{saved}}; recomputed by qxlab {{current}}.',
    'Enregistrée le {{savedOn, date}} par qxlab {{saved}} ; recalculée par qxlab {{current}}.',
  ],
  'verify.edited': [
    'The open study has been changed since. This verifies the file, not those changes.',
    'L’étude ouverte a été modifiée depuis. La vérification porte sur le fichier, non sur ces modifications.',
  ],
  'verify.files': ['Source files', 'Fichiers sources'],
  'verify.file': ['Source file', 'Fichier source'],
  'verify.present': ['Present', 'Présent'],
  'verify.key.settings': ['Setting', 'Paramètre'],
  'verify.key.reconciliation': ['Reconciliation', 'Rapprochement'],
  'verify.key.crude': ['Crude rates', 'Taux bruts'],
  'verify.key.candidates': ['Candidate', 'Candidat'],
  'verify.key.table': ['Final table', 'Table finale'],
  'verify.key.generation': ['generation', 'génération'],
  'verify.key.deaths': ['deaths', 'décès'],
  'verify.key.centralExposure': ['central exposure', 'exposition centrale'],
  'verify.key.initialExposure': ['initial exposure', 'exposition initiale'],
  'verify.key.lower': ['lower limit', 'borne basse'],
  'verify.key.upper': ['upper limit', 'borne haute'],
  'verify.key.statistics': ['statistics', 'statistiques'],
  'verify.key.segmentDifference': ['Difference between segments', 'Écart entre segments'],
  'verify.key.inputs': ['Stored aggregates', 'Agrégats enregistrés'],
  'verify.key.hash': ['SHA-256', 'SHA-256'],
  'verify.key.projection': ['Projection', 'Projection'],
  'verify.key.valuation': ['Valuation', 'Évaluation'],
  'verify.key.monitoring': ['Monitoring', 'Suivi'],
  'notice.study-unreadable': [
    'This is not a qxlab study, or it was cut short. Ask for the file again.',
    'Ce fichier n’est pas une étude qxlab, ou il est tronqué. Redemandez-le.',
  ],
  'notice.study-damaged': [
    'This study is damaged at “{{place}}”, so it was not opened, and is left as it is. Restore a copy, or mend that entry in a text editor.',
    'Cette étude est endommagée en « {{place}} » : elle n’a pas été ouverte et reste en l’état. Reprenez une copie, ou corrigez cette entrée dans un éditeur de texte.',
  ],
  'notice.study-newer': [
    'This study comes from a newer qxlab (format {{version}}; this one reads up to {{known}}). It is left as it is: update qxlab to open it.',
    'Cette étude provient d’un qxlab plus récent (format {{version}} ; celui-ci lit jusqu’au format {{known}}). Elle reste en l’état : mettez qxlab à jour pour l’ouvrir.',
  ],
  'notice.study-too-large': [
    'A study file holds at most {{megabytes}} MB, so this is not one.',
    'Un fichier d’étude pèse au plus {{megabytes}} Mo : celui-ci n’en est pas un.',
  ],
  'notice.study-gone': [
    'That study is no longer in this browser.',
    'Cette étude n’est plus dans ce navigateur.',
  ],
  'notice.study-busy': [
    'That study is being changed in another tab. Close it there first.',
    'Cette étude est en cours de modification dans un autre onglet. Fermez-le d’abord.',
  ],
  'notice.study-forked': [
    'This study was changed or erased in another tab. Your changes go on in a separate copy, so both are kept.',
    'Cette étude a été modifiée ou effacée dans un autre onglet. Vos modifications se poursuivent dans une copie distincte : rien n’est perdu.',
  ],
  'notice.storage-failed': [
    'The browser could not save this study ({{reason}}): its storage may be full or switched off. Your work is still open. Keep it with Study › Save, or erase other studies.',
    'Le navigateur n’a pas pu enregistrer cette étude ({{reason}}) : son stockage est peut-être plein ou désactivé. Votre travail reste ouvert. Conservez-le par Étude › Enregistrer, ou effacez d’autres études.',
  ],
  'notice.records-not-stored': [
    'The browser has no room for the records ({{reason}}). The settings are saved, and the study will ask for its source files when it is opened again.',
    'Le navigateur n’a pas de place pour les données ({{reason}}). Les paramètres sont enregistrés, et l’étude redemandera ses fichiers sources à la réouverture.',
  ],
  'notice.records-too-large': [
    'The records take more than {{megabytes}} MB once compressed. Save for a reviewer instead, and keep the source files beside the study.',
    'Les données dépassent {{megabytes}} Mo une fois compressées. Enregistrez plutôt pour un certificateur, et gardez les fichiers sources à côté de l’étude.',
  ],
  'notice.records-damaged': [
    'The copy of “{{name}}” in this study is damaged. The study opens from its aggregates; supply the file to work on the records.',
    'La copie de « {{name}} » dans cette étude est endommagée. L’étude s’ouvre sur ses agrégats ; fournissez le fichier pour travailler sur les données.',
  ],
  'notice.records-needed': [
    'This change needs the source files, and the study holds only aggregates. Undo it, or supply the files from the Study menu.',
    'Cette modification demande les fichiers sources, alors que l’étude ne contient que des agrégats. Annulez-la, ou fournissez les fichiers par le menu Étude.',
  ],
  'notice.supplied-file-differs': [
    '“{{name}}” is not one of the files that this study was built from: its SHA-256 differs. Supply the original, not a copy saved again.',
    '« {{name}} » n’est pas l’un des fichiers de cette étude : son empreinte SHA-256 diffère. Fournissez l’original, et non une copie réenregistrée.',
  ],
  'notice.nothing-to-verify': [
    'This study was not opened from a file, so there are no stored results to compare with. Save it, then open the file.',
    'Cette étude n’est pas issue d’un fichier : il n’y a pas de résultats enregistrés à comparer. Enregistrez-la, puis ouvrez le fichier.',
  ],
  'notice.cells-with-few-lives': [
    'Cells with under {{lives}} years of exposure: {{cells, number}}, of which {{withEvents, number}} record an event. Someone who knows the insured might recognise a person there. Narrow the ages or drop the split if that matters.',
    'Cellules de moins de {{lives}} années d’exposition : {{cells, number}}, dont {{withEvents, number}} avec un événement. Qui connaît les assurés pourrait y reconnaître une personne. Restreignez les âges ou retirez la segmentation si cela importe.',
  ],
  'notice.save-over-input': [
    '“{{path}}” is an input of this command. Save the study under another name.',
    '« {{path}} » est une entrée de cette commande. Enregistrez l’étude sous un autre nom.',
  ],
} satisfies Wording;
