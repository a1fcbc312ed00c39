import type { GlyphObject } from '#three'
import type { CameraPose } from '../pose.js'

/** The settings of a `<GlyphView>`'s `turntable`. */
export interface TurntableOptions {
  /**
   * The milliseconds that one whole turn takes.
   * @default 30,000
   */
  readonly duration?: number
}

/** A row for the camera to fly to. */
export interface RowDestination {
  /** The row's index in the field's table, as picks and selections give it. */
  readonly row: number
  /**
   * What the `ref` of the row's `<GlyphField>` got.
   * @default the view's only field, backdrops aside
   */
  readonly field?: GlyphObject<unknown> | null
  /**
   * How many times larger things look at the row than when the camera fits all the data.
   * @default 3, or the present magnification if that is greater
   */
  readonly magnification?: number
}

/** Where the camera can fly: to a pose, to a row, or with `"fit"` back to where it fits the data. */
export type CameraDestination = CameraPose | RowDestination | 'fit'

/** The options of `flyTo`. */
export interface FlyToOptions {
  /**
   * The milliseconds that the flight takes. With 0 the camera is there at once.
   * @default 1,000
   */
  readonly duration?: number
}

/** What the `cameraRef` of a `<GlyphView>` gets. */
export interface CameraHandle {
  /**
   * Moves the camera smoothly, or at once if the user prefers reduced motion. It resolves to `true`
   * on arrival, and to `false` if the user, another flight, `stop` or unmounting ends the flight
   * early. It rejects with a `GlyphError` if the destination is invalid, or is a row that is not drawn.
   */
  flyTo(destination: CameraDestination, options?: FlyToOptions): Promise<boolean>
  /** Stops any flight and the turntable, as the user does by taking over. */
  stop(): void
  /** Where the camera is now, or `undefined` until the view has something to show. */
  getPose(): CameraPose | undefined
  /**
   * Evenly spaced poses of one whole turn, for rendering it frame by frame. They start from the side
   * that the camera is on, and each shows all the data. It does not move the camera, and it throws
   * for a view that is 2D or has nothing to show.
   */
  getTurnPoses(count: number): CameraPose[]
}
