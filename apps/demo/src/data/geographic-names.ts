/** The names of the columns that place a row on the Earth. */
export const LONGITUDE = /^(.*[_ .]|decimal)?(lon|lng|longitude)([_ ]?\(?deg.*)?$|^long$/i
export const LATITUDE = /^(.*[_ .]|decimal)?(lat|latitude)([_ ]?\(?deg.*)?$/i
/** A distance above or below sea level. */
export const HEIGHT = /^(depth|altitude|alt|elevation|elev|height|z)$/i
