/**
 * How a Parquet file starts, with each byte as one character; PARE if it is encrypted. Text may
 * start with those letters too.
 */
export const PARQUET_START = /^(PAR1[^ -~\t\r\n]|PARE[^]{0,3}\0)/
