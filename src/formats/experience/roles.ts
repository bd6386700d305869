import { parseBand, parseYear } from '../cells/band';
import { isDate, type Role } from '../columns/role';
import type { Cell } from '../sheets/sheet';
import { rolesByLayout, type Layout, type RoleId } from './layouts';

const someoneElse = 'conjoint spouse partner beneficiaire beneficiary reversataire enfant child';
const notCounts =
  'expected exp attendu attendus theorique theoriques predicted fitted estimated rate rates taux ratio prob probability amount amounts montant montants capital capitaux cumul';
const notTheAge =
  'entry entree issue exit sortie death deces souscription adhesion start end mean moyen birth';

const money = 'amount montant capital capitaux benefit premium prime cotisation sum';
const idWords = 'id identifiant num number no n ref';
const people =
  'assure insured person personne individu life member tete adherent rentier annuitant client customer patient subject employee salarie';
const contracts = 'policy pol contract contrat police adhesion pret loan dossier certificate record';
const flagWords = 'flag indicator indicateur indicatrice indic ind top';

const pairs = (firsts: string, seconds: string) =>
  seconds
    .split(' ')
    .flatMap((second) => firsts.split(' ').map((first) => `${first} ${second}`))
    .join();

/** Headers of a column that says whether each life died. */
export const deathFlagNames = `is dead, dead, deceased, decede, died, ${pairs(flagWords, 'death deces dc')}, =death, =deces,
  =dc, =dcd, =mort, =deaths, =nb deces, =death event, =death observed, =deces observe`;

const isBand = (cell: Cell) => parseBand(cell) !== null;
const isYear = (cell: Cell) => parseYear(cell) !== null;
const isLabel = (cell: Cell) =>
  /^\d+$/.test(String(cell))
    ? String(cell).length < 4
    : !isDate(cell) && !/^\d+[.,]\d*[1-9]/.test(String(cell));

export const roles: Record<RoleId, Role<RoleId>> = {
  id: {
    id: 'id',
    kind: 'identifier',
    names: `=id, ${pairs(idWords, people)}, =identifiant, =identifier, =matricule, =ident, =uid, =pid,
      ${pairs(idWords, contracts)}, =numero, =no, =n`,
    unless: someoneElse,
  },
  birth: {
    id: 'birth',
    kind: 'date',
    key: true,
    names:
      'birth date, date naissance, dob, birth, naissance, ddn, =dnaiss, =dnais, born, birthday, =dn, =ne, =nee, =ne e, =bdate',
    unless: someoneElse,
  },
  birthYear: {
    id: 'birthYear',
    kind: 'number',
    names: 'birth year, annee naissance, an naissance, =yob, =generation, =birth, =naissance, =born',
    unless: someoneElse,
    accepts: isYear,
  },
  entry: {
    id: 'entry',
    kind: 'date',
    key: true,
    names: `entry date, date entree, date in, entry, entree, date debut observation, debut observation, observation start, start date, date debut,
      date effet, issue date, date adhesion, date souscription, effective date, inception date, commencement date, date affiliation,
      date liquidation, start, debut, effet, adhesion, souscription, inception, issued, issue, enrolment, enrollment, joined, join date,
      =eff date, =iss date, =date emission, =date ouverture, =entered, =doc, begin, hire date, date embauche, =doe, =in, =from, =date from`,
    unless: `${someoneElse} ${money} sortie resiliation fin end dependance dependency`,
  },
  exit: {
    id: 'exit',
    kind: 'date',
    names: `exit date, date sortie, date out, exit, sortie, termination date, term date, date fin observation, fin observation, observation end,
      end date, date fin, date resiliation, date cloture, date radiation, leave date, termination, end, fin, stop, radiation,
      resiliation, lapse date, surrender date, cancellation date, date rachat, date chute,
      withdrawal date, leaving date, cessation date, decrement date, censoring, censor date, date censure, last follow up, =exited,
      last seen, last contact, dernieres nouvelles, =left, =dox, =out, =date to`,
    unless: `${someoneElse} ${money} motif cause reason type`,
  },
  death: {
    id: 'death',
    kind: 'date',
    names:
      'death date, date deces, dod, date dc, date dcd, =death, =deces, died, deceased, decede, =ddc, =death day, =deces assure',
    unless: `${someoneElse} declaration reported notification notified cause sortie exit censoring censure fin end last or ou`,
  },
  onset: {
    id: 'onset',
    kind: 'date',
    names: `date entree dependance, entree dependance, date debut dependance, debut dependance, date dependance, date survenance dependance,
      date reconnaissance dependance, date perte autonomie, dependency date, dependency start date, dependency start, dependency entry date,
      dependency onset, =onset date, =disablement date, =dependent since, =care start date`,
    unless: `${someoneElse} fin end sortie exit`,
  },
  entryAge: {
    id: 'entryAge',
    kind: 'number',
    key: true,
    below: 131,
    names: `entry age, age entree, issue age, age souscription, age adhesion, start age, age debut, age in, age effet, initial age, =x entree, =age0, =t0,
      =entry, =entree, =enter, =ageentry, =start, =tstart, =debut, =age`,
    unless: someoneElse,
  },
  exitAge: {
    id: 'exitAge',
    kind: 'number',
    below: 131,
    names:
      'exit age, age sortie, end age, age fin, age out, final age, stop age, last age, age censoring, =x sortie, =age1, =t1, =exit, =sortie, =stop, =tstop, =end, =fin',
    unless: someoneElse,
  },
  timeObserved: {
    id: 'timeObserved',
    kind: 'number',
    names: `time observed, observed time, observation time, duree observation, duree observee, temps observation, temps observe, years observed,
      follow up, futime, duree suivi, survival time, duree survie, time risk, duree presence, duree exposition, =time event, =survtime, =years in force,
      =exposure years, =expo, =years, =time, =temps, =suivi, =duration, =duree, =exposure, =exposition,
      =time years, =time months, =time days, =duration years, =duration months, =duration days, =duree annees, =duree ans, =duree mois, =duree jours`,
    unless: someoneElse,
  },
  timeToDeath: {
    id: 'timeToDeath',
    kind: 'number',
    names: 'death time, duree deces, delai deces, temps deces',
    unless: someoneElse,
  },
  status: {
    id: 'status',
    kind: 'text',
    names: `status, statut, etat, ${deathFlagNames}, ${pairs(flagWords, 'event')}, =event, =evenement,
      =situation, =situation sortie, =state, =outcome, =delta, =d, =fustat, =sinistre, =claim, =cens, =censored, =censor, =censure, =alive, =vivant`,
    unless: `${someoneElse} marital matrimonial civil familial smoker smoking fumeur tabac professionnel employment underwriting social sante health date age time`,
    accepts: isLabel,
  },
  cause: {
    id: 'cause',
    kind: 'text',
    names: `exit cause, cause sortie, motif sortie, exit reason, exit type, exit code, type sortie, code sortie, raison sortie, termination reason,
      termination cause, term reason, term cause, motif fin, cause fin, motif resiliation, motif cloture, motif radiation, decrement,
      =motif, =cause, =reason, =sortie, =exit`,
    accepts: isLabel,
  },
  sex: { id: 'sex', kind: 'text', names: 'sex, sexe, gender, genre, civilite', unless: someoneElse },
  amount: {
    id: 'amount',
    kind: 'number',
    names: `amount, montant, sum assured, sum insured, capital assure, capital sous risque, sum risk, capital, capitaux, face amount,
      =benefit, =annuity, =annual annuity, =rente, =rente annuelle, =pension, =arrerage, =crd, =encours, =principal, =premium, =prime`,
    unless: 'taux rate type code band tranche',
  },
  age: {
    id: 'age',
    kind: 'text',
    key: true,
    names:
      '=age, attained age, age atteint, age band, age group, tranche age, classe age, groupe age, =ages, =x, =age x, =alb, =age death, =age deces, =age start year, age',
    unless: notTheAge,
    accepts: isBand,
  },
  duration: {
    id: 'duration',
    kind: 'text',
    names: 'duration, anciennete, duree, policy year, pol yr, annee police, annee contrat, =dur',
    unless: 'exposition exposure observation',
    accepts: isBand,
  },
  year: {
    id: 'year',
    kind: 'text',
    names:
      'calendar year, annee calendaire, annee civile, annee observation, year, annee, exercice, =an, =yr, =cal yr, =period, =periode, =t, =time',
    unless: 'birth naissance issue souscription entry entree adhesion policy effet',
    accepts: isYear,
  },
  deaths: {
    id: 'deaths',
    kind: 'number',
    key: true,
    names: `deaths, deces, nb deces, observed deaths, actual deaths, deces observes, death count, death, morts, decedes, =dx, =d, =dxt, =dc, =nb dc,
      =n deaths, =num deaths, =deaths age x, =deces age x, =dc obs, =dth, =obs, =number claims, =actual claims, =dead, =died, events, =event, evenements, =actual, =observed, =observes, =claims, =claim count, =sinistres, =nb sinistres,
      lapses, surrenders, rachats, chutes, =sorties, =exits`,
    unless: `${notCounts} age date time`,
  },
  exposure: {
    id: 'exposure',
    kind: 'number',
    key: true,
    names: `central exposure, exposition centrale, central exposed risk, expo centrale, exposure, exposition, exposures, expositions, expo, exposed risk,
      exposes risque, person years, life years, personnes annees, =pyears, =py, =ec, =ecx, =exc, =ex, =e, =ext, =etr, =exposed, =exposes,
      =expos, =pyrs, =risk time, =years risk, =annees risque, =annees vecues, =annees assures, =lives exposed, =effectif expose, =central etr`,
    unless: 'initial actuarial actuarielle rate ratio amount amounts montant montants capital capitaux',
  },
  initialExposure: {
    id: 'initialExposure',
    kind: 'number',
    names: `${pairs('initial', 'exposure exposures exposition expositions exposed exposes expo effectif etr e ex')},
      exposition actuarielle, actuarial exposure, =e0, =ei, =e0x, =ex0`,
    unless: 'amount amounts montant montants',
  },
};

export const rolesOf = (layout: Layout): Role<RoleId>[] => rolesByLayout[layout].map((id) => roles[id]);
