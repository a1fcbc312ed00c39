/** The triangles that join a table's rows into a mesh: three row indices for each. */
export type Faces = Uint32Array

declare module './table.js' {
  interface TableExtras {
    /** @internal The faces of the mesh file that the table was read from. */
    readonly faces?: Faces
  }
}
