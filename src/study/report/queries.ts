import { dossierOf, workbookTablesOf } from './stages';

export const reportQueries = { dossier: dossierOf, workbookTables: workbookTablesOf };
