import { frozenOf, monitoringOf } from './stages';

export const monitoringQueries = { frozen: frozenOf, monitoring: monitoringOf };
