import { parseBand, parseYear } from '../cells/band';
import { isDate, type Role } from '../columns/role';
import type { Cell } from '../sheets/sheet';
import { rolesByLayout, type Layout, type RoleId } from './layouts';

const someoneElse = 'conjoint spouse partner beneficiaire beneficiary reversataire enfant child';
const notCounts =
  'expected exp attendu attendus theorique theoriques predicted fitted estimated rate rates taux ratio prob probability amount amounts montant montants capital capitaux cumul';
const notTheAge =
  'entry entree issue exit sortie death deces souscription adhesion start end mean moyen birth';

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
    names: `=id, id assure, insured id, person id, life id, member id, num assure, n assure, no assure, =identifiant, =identifier,
      =matricule, =ident, id tete, id adherent, num adherent, n adherent, id client, client id, customer id, num client, patient id, subject id,
      employee id, policy id, policy number, policy no, policy num, pol num, pol id, contract id, contract number, num contrat, n contrat, no contrat,
      id contrat, num police, n police, no police, id police, num adhesion, n adhesion, num pret, loan id, record id, =numero, =no, =n`,
    unless: someoneElse,
  },
  birth: {
    id: 'birth',
    kind: 'date',
    key: true,
    names:
      'birth date, date naissance, dob, birth, naissance, date naiss, date nais, naiss, ddn, born, birthday, =dn, =ne, =nee, =ne e, =bdate',
    unless: someoneElse,
  },
  birthYear: {
    id: 'birthYear',
    kind: 'number',
    names:
      'birth year, annee naissance, annee naiss, an naissance, =yob, =generation, =birth, =naissance, =born',
    unless: someoneElse,
    accepts: isYear,
  },
  entry: {
    id: 'entry',
    kind: 'date',
    key: true,
    names: `date debut observation, debut observation, observation start, entry date, date entree, date in, entry, entree, start date, date debut,
      date effet, issue date, date adhesion, date souscription, effective date, inception date, commencement date, date affiliation,
      date liquidation, start, debut, effet, adhesion, souscription, inception, issued, issue, enrolment, enrollment, joined, join date,
      date deb, begin, hire date, date embauche, =doe, =in, =from, =date from`,
    unless: `${someoneElse} fin end dependance dependency`,
  },
  exit: {
    id: 'exit',
    kind: 'date',
    names: `date fin observation, fin observation, observation end, exit date, date sortie, date out, exit, sortie, termination date, term date,
      end date, date fin, date resiliation, date cloture, date radiation, leave date, termination, end, fin, stop, radiation,
      resiliation, lapse date, surrender date, cancellation date, date rachat, date chute,
      last seen, last contact, dernieres nouvelles, =left, =dox, =out, =date to`,
    unless: `${someoneElse} motif cause reason type`,
  },
  death: {
    id: 'death',
    kind: 'date',
    names: 'death date, date deces, dod, date dc, date dcd, death, deces, died, deceased, decede, =ddc',
    unless: `${someoneElse} declaration reported notification notified cause`,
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
    names: `entry age, age entree, issue age, age souscription, age adhesion, start age, age debut, age in, age effet, initial age,
      =entry, =entree, =enter, =ageentry, =start, =tstart, =debut, =age`,
    unless: someoneElse,
  },
  exitAge: {
    id: 'exitAge',
    kind: 'number',
    below: 131,
    names:
      'exit age, age sortie, end age, age fin, age out, final age, stop age, =exit, =sortie, =stop, =tstop, =end, =fin',
    unless: someoneElse,
  },
  timeObserved: {
    id: 'timeObserved',
    kind: 'number',
    names: `time observed, observed time, observation time, duree observation, duree observee, temps observation, temps observe, years observed,
      follow up, futime, duree suivi, survival time, duree survie, time risk, =time, =temps, =suivi, =duration, =duree, =exposure, =exposition,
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
    names: `status, statut, etat, is dead, dead, deceased, decede, died, death flag, death indicator, indicateur deces, top deces, =death, =deces,
      =event, =evenement, =situation, =state, =outcome, =dc, =dcd, =mort, =delta, =deaths, =cens, =censored, =censor, =censure, =alive, =vivant`,
    unless: `${someoneElse} marital matrimonial civil familial smoker smoking fumeur tabac professionnel employment social sante health date age time`,
    accepts: isLabel,
  },
  cause: {
    id: 'cause',
    kind: 'text',
    names: `exit cause, cause sortie, motif sortie, exit reason, exit type, type sortie, code sortie, raison sortie, termination reason,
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
      '=age, attained age, age atteint, age band, age group, tranche age, classe age, groupe age, =ages, =x, age',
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
      =dead, =died, events, =event, evenements, =actual, =observed, =observes, =claims, =claim count, =sinistres, =nb sinistres,
      lapses, surrenders, rachats, chutes, =sorties, =exits`,
    unless: `${notCounts} age date time`,
  },
  exposure: {
    id: 'exposure',
    kind: 'number',
    key: true,
    names: `central exposure, exposition centrale, central exposed risk, expo centrale, exposure, exposition, exposures, expositions, expo, exposed risk,
      exposes risque, person years, life years, personnes annees, =pyears, =py, =ec, =ecx, =exc, =ex, =e, =ext, =etr, =exposed, =exposes`,
    unless: 'initial initiale amount amounts montant montants capital capitaux',
  },
  initialExposure: {
    id: 'initialExposure',
    kind: 'number',
    names:
      'initial exposure, exposition initiale, initial exposed risk, expo initiale, effectif initial, =e0, =ei, =e0x, =ex0',
    unless: 'amount amounts montant montants',
  },
};

export const rolesOf = (layout: Layout): Role<RoleId>[] => rolesByLayout[layout].map((id) => roles[id]);
