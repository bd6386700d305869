const megabyte = 2 ** 20;

export const limits = {
  rows: 20_000_000,
  columns: 500,
  fileBytes: 2048 * megabyte,
  lineBytes: megabyte,
  /** Workbooks and XML, which are read whole. */
  documentBytes: 100 * megabyte,
  unpackedBytes: 1024 * megabyte,
  nesting: 64,
  yearsInGrid: 300,
};
