import { premiumsOf } from './stages';

export const premiumQueries = { premiums: premiumsOf };
