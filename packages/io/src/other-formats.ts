/* eslint-disable no-control-regex -- Binary formats start with control characters. */

/** A format that no reader takes, and that must not be mistaken for delimited text. */
interface OtherFormat {
  /** The words that follow "it is" in an error message. */
  readonly title: string
  readonly remedy?: string
}

/** A pattern for the start of a file, with each byte as one character, and the format's title. */
type Signature = readonly [start: RegExp, title: string]

const PACKED: readonly Signature[] = [
  [/^[^]{257}ustar[\0 ]/, 'a tar archive'],
  [/^BZh\d1AY/, 'packed with bzip2'],
  [/^\xfd7zXZ/, 'packed with xz'],
  [/^\x04"M\x18/, 'packed with LZ4'],
  [/^7z\xbc\xaf/, 'a 7z archive'],
  [/^Rar!\x1a/, 'a RAR archive'],
]

const MESHES: readonly Signature[] = [
  [/^\s*solid\b.*[\r\n]\s*(facet\s+normal|endsolid)/i, 'an STL mesh'],
  [/^(#.*\r?\n|\r?\n)*(ST)?C?N?4?OFF([ \t]*\r?\n(#.*\r?\n|\r?\n)*| )[ \t]*\d+ +\d+/, 'an OFF mesh'],
  [/^glTF[\x01\x02]\0/, 'a glTF model'],
  [/^Kaydara FBX|^; FBX \d/, 'an FBX model'],
  [/^#(VRML|Inventor) V\d/, 'a VRML or Inventor scene'],
  [/^\$MeshFormat/, 'a Gmsh mesh'],
  [/^ISO-10303-21;/, 'a STEP model'],
  [/^\s*(999\r?\n.*\r?\n\s*)?0\r?\nSECTION\r?\n/, 'a DXF drawing'],
  [/^(#.*\r?\n)*(VERSION .*\r?\n)?FIELDS .*\r?\nSIZE /, 'a PCD point cloud'],
  [/^ASTM-E57/, 'an E57 point cloud'],
]

const OTHERS: readonly Signature[] = [
  [/^SIMPLE {2}= +[TF]/, 'FITS'],
  [/^ITEM: (TIMESTEP|TIME|UNITS)\s/, 'a LAMMPS dump'],
  [/^[ \t]*\d+ +atoms\s[^]*\sxlo +xhi\s/m, 'a LAMMPS data file'],
  [
    /^(HEADER {4}.{40}\d\d-[A-Z]{3}-\d\d|(ATOM {2}|HETATM)[ \d]{4}\d .{18}[ \d-]{4}\.\d{3})/m,
    'a PDB structure',
  ],
  [/^data_[^\s,;|]*\s*[\r\n](#.*\r?\n|\r?\n)*(loop_\s|_\w\S*[ \t]+\S)/m, 'a CIF or STAR file'],
  [/^(.*\r?\n){3}[ \d]{6}.* V[23]000\s/, 'a MOL or SDF structure'],
  [/^@<TRIPOS>/m, 'a MOL2 structure'],
  [/^.*\r?\n *\d+ *\r?\n[ \d]{4}\d[A-Za-z].{9}[ \d]{4}\d[ \d-]{4}\.\d{3}/, 'a GROMACS structure'],
  [
    /^(.*\r?\n){2}( *-?\d+( +-?\d+\.\d+){3}( +1)? *\r?\n){4} *\d+( +-?\d+\.\d+){4} *\r?\n/,
    'a Gaussian cube file',
  ],
  [/^>.*\r?\n[A-Za-z*-]{20,}\r?\n/, 'FASTA'],
  [/^@.*\r?\n[ACGTN]+\r?\n\+/, 'FASTQ'],
  [/^%%MatrixMarket/, 'a Matrix Market file'],
  [/^ncols\s+\d+\s+nrows\s/i, 'an Esri ASCII grid'],
  [/^(#.*\r?\n)*~V/, 'a well log in the Log ASCII Standard'],
  [/^netcdf \S+ \{/, 'CDL, the text form of NetCDF'],
  [/^(ObjectType|NDims) = /, 'a MetaImage'],
  [/^[^]{344}n[+i]1\0|^[^]{4}n[+i]2\0/, 'a NIfTI image'],
  [/^[^]{128}DICM/, 'a DICOM image'],
  [/^GRIB[^]{3}[\x01\x02]/, 'GRIB'],
  [/^\x0e\x03\x13\x01/, 'HDF4'],
  [/^\0\0\x27\x0a/, 'a shapefile'],
  [/^SQLite format 3\0/, 'an SQLite database'],
  [/^[^]{8}DUCK[^]\0/, 'a DuckDB database'],
  [/^MATLAB \d\.\d MAT-file/, 'a MATLAB file'],
  [/^(RD[AX]\d\n)?X\n\0\0\0[\x02\x03]/, 'an R data file'],
  [/^\x80[\x04\x05]\x95/, 'a Python pickle'],
  [/^Obj\x01/, 'Avro'],
  [
    /^\xd0\xcf.\xe0\xa1\xb1/,
    'an Office document of the old kind, such as .xls, or one with a password',
  ],
  [/^(%PDF-|%!PS|\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*)/, 'a picture or a PDF'],
  [/^\{\\rtf/, 'an RTF document'],
  [/^#! ?\/(usr|bin)\//, 'a script'],
]

const OBJ_STATEMENT = /^(v[tnp]?|[flpogs]|mtllib|usemtl)(\s|$)/
const OBJ_VERTEX = /^v(\s+[-+.\d][-+.\de]*){3}/i

/** Wavefront OBJ has no signature, but each of its lines starts with one of a few keywords. */
function isObj(head: string): boolean {
  const lines = head.split(/[\r\n]+/).map((line) => line.trim())
  // The last line may be cut.
  const statements = lines.slice(0, -1).filter((line) => line && !line.startsWith('#'))
  const vertices = statements.filter((line) => /^v\s/.test(line))
  return (
    vertices.length > 0 &&
    vertices.every((line) => OBJ_VERTEX.test(line)) &&
    statements.every((line) => OBJ_STATEMENT.test(line))
  )
}

/** Binary STL has 80 bytes of any text, the number of its triangles, and 50 bytes for each. */
function isBinaryStl(bytes: Uint8Array): boolean {
  const triangles = bytes.subarray(80, 84).reduceRight((sum, byte) => sum * 256 + byte, 0)
  return triangles > 0 && bytes.length === 84 + 50 * triangles
}

/** Names the format of a file that no reader takes, if it is a known one. */
export function otherFormatOf(head: string, bytes: Uint8Array): OtherFormat | undefined {
  const titleIn = (list: readonly Signature[]) => list.find(([start]) => start.test(head))?.[1]
  const packed = titleIn(PACKED)
  if (packed) return { title: packed, remedy: 'Unpack it first.' }
  let mesh = titleIn(MESHES)
  if (isBinaryStl(bytes)) mesh = 'an STL mesh'
  if (isObj(head)) mesh = 'a Wavefront OBJ mesh'
  if (mesh) return { title: mesh, remedy: 'Save it as PLY or VTK.' }
  const title = titleIn(OTHERS)
  return title ? { title } : undefined
}
