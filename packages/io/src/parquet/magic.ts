/** How a Parquet file starts, with each byte as one character. Text may start with PAR1 too. */
export const PARQUET_START = /^PAR1[^ -~\t\r\n]/
