/** The names of the columns that place a row on the Earth. */
export const LONGITUDE = /^(lon|lng|long|longitude)$/i
export const LATITUDE = /^(lat|latitude)$/i
/** A distance above or below sea level. */
export const HEIGHT = /^(depth|altitude|alt|elevation|elev|height|z)$/i
