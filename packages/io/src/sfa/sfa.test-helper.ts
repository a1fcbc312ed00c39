import { join, ordered } from '../read.test-helper.js'

export const SET = `DataSet "Two steps"
DIMENSIONS 2
length 3
Time_Steps 2
time_step 0
  "a0.dat" "wind speed" XDIMEN color
  "b0.dat" none none
time_step 1
  "a1.dat"
  "b0.dat"
`

export const dat = (values, bigEndian = true) =>
  join(
    ordered(Uint32Array.of(values.length), bigEndian),
    ordered(Float32Array.from([values[0], values.at(-1), ...values]), bigEndian),
  )

export const DATS = {
  'a0.dat': dat([1, 2, 3]),
  'b0.dat': dat([4, 5, 6], false),
  'a1.dat': dat([7, 8, 9]),
}
