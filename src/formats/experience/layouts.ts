export const roleIds = [
  'id',
  'birth',
  'birthYear',
  'entry',
  'exit',
  'death',
  'onset',
  'entryAge',
  'exitAge',
  'timeObserved',
  'timeToDeath',
  'status',
  'cause',
  'sex',
  'amount',
  'age',
  'duration',
  'year',
  'deaths',
  'exposure',
  'initialExposure',
] as const;
export type RoleId = (typeof roleIds)[number];

/** `counts` are deaths alone or exposure alone; `deaths` is a list of dead people to join to the lives by id. */
export const layouts = ['dates', 'aggregates', 'ages', 'deaths', 'counts'] as const;
export type Layout = (typeof layouts)[number];

export const rolesByLayout: Record<Layout, RoleId[]> = {
  dates: [
    'birth',
    'entry',
    'exit',
    'status',
    'cause',
    'death',
    'id',
    'sex',
    'amount',
    'entryAge',
    'birthYear',
    'onset',
  ],
  aggregates: ['age', 'deaths', 'exposure', 'initialExposure', 'year', 'duration', 'sex'],
  ages: ['entryAge', 'exitAge', 'timeObserved', 'timeToDeath', 'status', 'cause', 'id', 'sex', 'amount'],
  deaths: ['id', 'death'],
  counts: ['age', 'deaths', 'exposure', 'initialExposure', 'year', 'duration', 'sex'],
};

/** Each layout needs one role of each group. */
export const needs: Record<Layout, RoleId[][]> = {
  dates: [
    ['entry', 'onset'],
    ['exit', 'death'],
    ['status', 'cause', 'death'],
  ],
  aggregates: [['age', 'duration'], ['deaths'], ['exposure', 'initialExposure']],
  ages: [['entryAge'], ['exitAge', 'timeObserved'], ['status', 'cause', 'timeToDeath']],
  deaths: [['id'], ['death']],
  counts: [
    ['age', 'duration'],
    ['deaths', 'exposure', 'initialExposure'],
  ],
};
