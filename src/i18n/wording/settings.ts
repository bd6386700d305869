import type { Wording } from '../wording';

export default {
  'notice.setting-unknown': [
    'There is no setting “{{key}}” here. The settings are: {{known}}.',
    'Le paramètre « {{key}} » n’existe pas ici. Les paramètres sont : {{known}}.',
  ],
  'notice.setting-invalid': [
    'The setting “{{key}}” cannot be “{{value}}”. It takes: {{accepted}}.',
    'Le paramètre « {{key}} » ne peut pas valoir « {{value}} ». Valeurs admises : {{accepted}}.',
  ],
  'notice.source-missing': [
    'This needs the file “{{name}}”, which is not held with the study. Supply it from the Study menu.',
    'Il faut pour cela le fichier « {{name}} », qui n’est pas conservé avec l’étude. Fournissez-le par le menu Étude.',
  ],
} satisfies Wording;
