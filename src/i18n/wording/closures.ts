import type { Wording } from '../wording';

export default {
  'closure.exponential': ['Exponential', 'Exponentielle'],
  'closure.exponential.summary': [
    'Joins the rate at the pivot to 1 at the last age by a straight line in ln q.',
    'Relie le taux à l’âge pivot à 1 à l’âge ultime par une droite en ln q.',
  ],
  'closure.exponential.reference': ['Log-linear interpolation.', 'Interpolation log-linéaire.'],
  'closure.coale-kisker': ['Coale–Kisker', 'Coale-Kisker'],
  'closure.coale-kisker.summary': [
    'The growth of mortality changes steadily with age, so that μ reaches a set value at a set age.',
    'La croissance de la mortalité varie régulièrement avec l’âge, de sorte que μ atteigne une valeur fixée à un âge fixé.',
  ],
  'closure.coale-kisker.reference': ['Coale and Kisker (1990).', 'Coale et Kisker (1990).'],
  'closure.coale-kisker.target': ['Target μ', 'μ cible'],
  'closure.coale-kisker.target-age': ['Age of the target', 'Âge de la cible'],
  'closure.denuit-goderniaux': ['Denuit–Goderniaux', 'Denuit-Goderniaux'],
  'closure.denuit-goderniaux.summary': [
    'A parabola in ln q, fitted on the oldest ages, that levels off at 1 at the last age.',
    'Une parabole en ln q, ajustée sur les âges élevés, qui atteint 1 à l’âge ultime avec une tangente horizontale.',
  ],
  'closure.denuit-goderniaux.reference': ['Denuit and Goderniaux (2005).', 'Denuit et Goderniaux (2005).'],
  'closure.coale-guo': ['Coale–Guo', 'Coale-Guo'],
  'closure.coale-guo.summary': [
    'From 75, growth slows steadily, so that μ at 105–109 exceeds μ at 75–79 by 0.66.',
    'À partir de 75 ans, la croissance ralentit régulièrement, de sorte que μ à 105-109 ans dépasse de 0,66 μ à 75-79 ans.',
  ],
  'closure.coale-guo.reference': ['Coale and Guo (1989).', 'Coale et Guo (1989).'],
  'closure.lindbergson': ['Lindbergson', 'Lindbergson'],
  'closure.lindbergson.summary': [
    'Makeham’s law, then a straight line in μ from the age that fits best.',
    'La loi de Makeham, puis une droite en μ à partir de l’âge qui s’ajuste le mieux.',
  ],
  'closure.lindbergson.reference': ['Lindbergson (2001).', 'Lindbergson (2001).'],
  'closure.lindbergson.line-from': ['Straight line from age', 'Droite à partir de l’âge'],
  'closure.lindbergson.line-from.best': ['Best fit', 'Optimal'],
  'closure.kannisto': ['Kannisto', 'Kannisto'],
  'closure.kannisto.summary': [
    'A logistic curve, fitted on the ages before the pivot, along which μ levels off at 1.',
    'Une courbe logistique, ajustée sur les âges qui précèdent le pivot, le long de laquelle μ plafonne à 1.',
  ],
  'closure.kannisto.reference': [
    'Thatcher, Kannisto and Vaupel (1998).',
    'Thatcher, Kannisto et Vaupel (1998).',
  ],
  'closure.thatcher': ['Thatcher', 'Thatcher'],
  'closure.thatcher.summary': [
    'Kannisto’s logistic curve plus a constant, fitted on the ages before the pivot.',
    'La courbe logistique de Kannisto plus une constante, ajustée sur les âges qui précèdent le pivot.',
  ],
  'closure.thatcher.reference': ['Thatcher (1999).', 'Thatcher (1999).'],

  'setting.pivot': ['Pivot age', 'Âge pivot'],
  'setting.pivot.auto': ['Automatic', 'Automatique'],
  'setting.omega': ['Last age ω', 'Âge ultime ω'],
  'setting.blend': ['Smooth the join', 'Lisser le raccord'],
  'setting.fit-from': ['Fitted from age', 'Ajustée à partir de l’âge'],
  'setting.fit-from.auto': ['Automatic', 'Automatique'],
  'setting.fit-from.best': ['Best R²', 'Meilleur R²'],

  'finishing.join.extension': ['the extension', 'le prolongement'],
  'finishing.join.closure': ['the closure', 'la fermeture'],
  'finishing.join.margin': ['the margin', 'la marge'],
  'notice.join-jumps': [
    'q jumps by {{change, percent}} between ages {{age}} and {{next}}, at the join with {{join, term}}. Move the join or try another method.',
    'q bondit de {{change, percent}} entre {{age}} et {{next}} ans, au raccord avec {{join, term}}. Déplacez le raccord ou essayez une autre méthode.',
  ],
  'notice.join-falls': [
    'q falls by {{change, percent}} between ages {{age}} and {{next}}, at the join with {{join, term}}. Move the join or try another method.',
    'q baisse de {{change, percent}} entre {{age}} et {{next}} ans, au raccord avec {{join, term}}. Déplacez le raccord ou essayez une autre méthode.',
  ],
  'notice.closure-falls': [
    'The closed rates fall after age {{age}}. Lower the pivot or try another closure.',
    'Les taux de la fermeture baissent après {{age}} ans. Abaissez l’âge pivot ou essayez une autre fermeture.',
  ],
  'notice.closure-falls-in-generation': [
    'For some generations, starting with {{generation}}, the closed rates fall after age {{age}}. Lower the pivot or try another closure.',
    'Pour certaines générations, à commencer par {{generation}}, les taux de la fermeture baissent après {{age}} ans. Abaissez l’âge pivot ou essayez une autre fermeture.',
  ],
  'notice.closure-unknown': [
    'There is no closure “{{id}}”. The closures are: {{known}}.',
    'La fermeture « {{id}} » n’existe pas. Les fermetures sont : {{known}}.',
  ],
  'notice.closure-pivot-too-late': [
    'The pivot, {{pivot}}, must come before age {{limit}}. Lower it, or raise the last age and any target age.',
    'L’âge pivot, {{pivot}} ans, doit précéder {{limit}} ans. Abaissez-le, ou relevez l’âge ultime et l’éventuel âge de la cible.',
  ],
  'notice.closure-pivot-past-table': [
    'The closure starts at age {{pivot}}, but the rates stop at {{lastAge}}. Extend the table, or use a lower pivot.',
    'La fermeture part de {{pivot}} ans, mais les taux s’arrêtent à {{lastAge}} ans. Prolongez la table ou abaissez l’âge pivot.',
  ],
  'notice.closure-pivot-fixed': [
    'This closure always starts at age {{pivot}}, so the pivot given is not used.',
    'Cette fermeture part toujours de {{pivot}} ans : l’âge pivot indiqué n’est pas utilisé.',
  ],
  'notice.closure-pivot-moved': [
    'The closure cannot start at age {{usual}} here, so it starts at {{pivot}}. Check the oldest ages, or set the pivot.',
    'La fermeture ne peut pas partir ici de {{usual}} ans : elle part de {{pivot}} ans. Vérifiez les grands âges ou fixez l’âge pivot.',
  ],
  'notice.closure-slope-moved': [
    'The growth of mortality is measured from age {{from}} to {{pivot}}, not from 65. Extend the table to cover 65 to 85 for the usual method.',
    'La croissance de la mortalité est mesurée de {{from}} à {{pivot}} ans, et non depuis 65 ans. Prolongez la table de 65 à 85 ans pour retrouver la méthode usuelle.',
  ],
  'notice.closure-needs-rate': [
    'This closure needs a rate strictly between 0 and 1 at age {{age}}. Extend or graduate the table, or move the pivot.',
    'Cette fermeture demande un taux strictement compris entre 0 et 1 à {{age}} ans. Prolongez ou lissez la table, ou déplacez l’âge pivot.',
  ],
  'notice.closure-too-few-ages': [
    'This closure needs at least {{needed}} age(s) to fit on, from {{from}} up to the pivot, {{pivot}}. Start the fit earlier or raise the pivot.',
    'Cette fermeture demande au moins {{needed}} âge(s) d’ajustement, de {{from}} ans à l’âge pivot, {{pivot}} ans. Commencez l’ajustement plus tôt ou relevez l’âge pivot.',
  ],
  'notice.closure-force-above-one': [
    'μ is already 1 or more at age {{age}}, which a logistic curve never reaches. Lower the pivot.',
    'μ vaut déjà 1 ou plus à {{age}} ans, ce qu’une courbe logistique n’atteint jamais. Abaissez l’âge pivot.',
  ],
  'notice.closure-no-rising-line': [
    'No rising line fits the rates of ages {{from}} to {{pivot}}. Start the line later or try another closure.',
    'Aucune droite croissante ne s’ajuste aux taux de {{from}} à {{pivot}} ans. Faites partir la droite plus tard ou essayez une autre fermeture.',
  ],
  'notice.closure-no-break': [
    'The rates up to age {{pivot}} show no break from Makeham’s law, so the straight line is its tangent at {{age}}. Set that age to change it.',
    'Les taux jusqu’à {{pivot}} ans ne montrent pas de rupture avec la loi de Makeham : la droite est sa tangente à {{age}} ans. Fixez cet âge pour la déplacer.',
  ],
  'notice.closure-generations-open': [
    '{{open}} generation(s) stop before the pivot, {{pivot}}, and are left open. Use a table that runs further, or a lower pivot.',
    '{{open}} génération(s) s’arrêtent avant l’âge pivot, {{pivot}} ans, et restent ouvertes. Utilisez une table qui va plus loin, ou abaissez l’âge pivot.',
  ],
} satisfies Wording;
