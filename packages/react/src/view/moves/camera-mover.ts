import { checkNotNegative, GlyphError } from '#core'
import type { CameraDestination, CameraHandle, FlyToOptions } from './camera-handle.js'
import { checkDestination, isRow } from './destination.js'
import { Flight } from './flight.js'
import type { CameraRig } from './rig.js'
import { Turn, turnPosesOf } from './turn.js'

const FLIGHT_DURATION = 1000

type Move =
  | { readonly kind: 'none' }
  /** A flight was asked for before the canvas had started. */
  | { readonly kind: 'waiting'; readonly settle: (started: boolean) => void }
  | {
      readonly kind: 'flying'
      readonly flight: Flight
      readonly settle: (arrived: boolean) => void
    }
  | { readonly kind: 'turning'; readonly turn: Turn }
  /** The view has unmounted, or can never draw. */
  | { readonly kind: 'closed' }

const NONE: Move = { kind: 'none' }

/** A turntable that is switched on. `duration` is the milliseconds of one turn. */
export interface Turntable {
  readonly duration: number
  readonly onStop: () => void
}

/** Runs a view's flights and its turntable, one at a time. The turntable waits for a flight to end. */
export class CameraMover {
  readonly handle: CameraHandle = {
    flyTo: (destination, options) => this.#flyTo(destination, options),
    stop: () => this.stop(),
    getPose: () => this.#rig?.getFittedPose() && this.#rig.getPose(),
    getTurnPoses: (count) => turnPosesOf(this.#rig, count),
  }

  #rig?: CameraRig
  #move = NONE
  #turntable?: Turntable
  /** Whether the turntable has been stopped since it was last switched on. */
  #stopped = false
  #mayAnimate = true
  #moving = false

  /** Whether the last frame moved the camera, and the next one will too. */
  get moving(): boolean {
    return this.#moving
  }

  /** Moves the camera of `rig`, until the returned function is called. */
  attach(rig: CameraRig): () => void {
    this.#rig = rig
    const move = this.#move
    // Strict mode attaches twice in a row, and the flight must start after the second time.
    if (move.kind === 'waiting') queueMicrotask(() => this.#move === move && move.settle(true))
    this.#wake()
    return () => (this.#rig = undefined)
  }

  close(): void {
    this.#replaceMove({ kind: 'closed' })
    this.#rig = undefined
  }

  setTurntable(turntable: Turntable | undefined): void {
    this.#turntable = turntable
    if (turntable) return this.#wake()
    this.#stopped = false
    if (this.#move.kind === 'turning') this.#interrupt()
  }

  /** While it may not animate, the turntable waits and a flight arrives at once. */
  setMayAnimate(mayAnimate: boolean): void {
    if (mayAnimate === this.#mayAnimate) return
    this.#mayAnimate = mayAnimate
    this.#moving = false
    if (mayAnimate) this.#wake()
    else this.#fly(Infinity)
  }

  /** Stops any flight and the turntable where they are. */
  stop(): void {
    const turntable = this.#stopped ? undefined : this.#turntable
    if (turntable) this.#stopped = true
    this.#interrupt()
    turntable?.onStop()
  }

  /** Forgets the move under way, as for a reset, and says if there was one. A turntable starts again. */
  cancel(): boolean {
    const hasMoved = this.#move.kind === 'flying' || this.#move.kind === 'turning'
    if (hasMoved) this.#replaceMove(NONE)
    return hasMoved
  }

  /** Takes the camera back after a fit. `keptSide` says whether that left it on the side it was on. */
  followFit(keptSide: boolean): void {
    const move = this.#move
    if (move.kind === 'turning') move.turn.followFit(keptSide)
    if (move.kind !== 'flying') return
    try {
      move.flight.followFit()
    } catch (error) {
      // The new data does not draw the row, so the flight cannot arrive.
      if (!(error instanceof GlyphError)) throw error
      this.#interrupt()
    }
  }

  /** Runs one frame, which comes so many milliseconds after the last. */
  advance(sinceLastFrame: number): void {
    // The time for which the camera stood still does not count.
    const elapsed = this.#moving ? sinceLastFrame : 0
    if (this.#move.kind === 'flying') this.#fly(elapsed)
    else this.#turn(elapsed)
    this.#moving = this.#move.kind === 'flying' || (this.#move.kind === 'turning' && this.#turns())
    // Fiber forgets a request made during a frame that its own loop did not run, as after a lost context.
    if (this.#moving) queueMicrotask(() => this.#wake())
  }

  async #flyTo(destination: CameraDestination, { duration = FLIGHT_DURATION }: FlyToOptions = {}) {
    checkDestination(destination)
    checkNotNegative("flyTo's duration", duration)
    if (this.#move.kind === 'closed') return false
    if (!this.#rig) {
      const started = await new Promise((settle) => this.#replaceMove({ kind: 'waiting', settle }))
      if (!started) return false
    }
    const rig = this.#rig
    if (!rig) return false
    if (!rig.getFittedPose() && !isRow(destination)) {
      // With nothing to show there is no way to fly, and the camera starts at the destination.
      this.#replaceMove(NONE)
      if (destination === 'fit') rig.fit()
      else rig.startAt(destination)
      return true
    }
    const flight = new Flight(rig, destination, duration)
    return new Promise<boolean>((settle) => {
      this.#replaceMove({ kind: 'flying', flight, settle })
      // The fit shows the flight where to go, through `followFit`.
      if (destination === 'fit') rig.fit()
      this.#fly(this.#mayAnimate ? 0 : Infinity)
      this.#wake()
    })
  }

  #fly(elapsed: number): void {
    const move = this.#move
    if (move.kind !== 'flying' || !move.flight.advance(elapsed)) return
    move.settle(true)
    this.#replaceMove(NONE)
    if (move.flight.destination === 'fit') this.#rig?.reportFit()
    else this.#rig?.keepPose()
    this.#wake()
  }

  #turn(elapsed: number): void {
    if (!this.#rig || !this.#turntable || !this.#turns()) return
    if (this.#move.kind === 'none') this.#move = { kind: 'turning', turn: new Turn(this.#rig) }
    if (this.#move.kind === 'turning') this.#move.turn.advance(elapsed / this.#turntable.duration)
  }

  #turns(): boolean {
    const canTurn = this.#rig?.hasContent() === true && !this.#rig.is2d()
    return canTurn && this.#turntable !== undefined && !this.#stopped && this.#mayAnimate
  }

  /** Ends the move under way, and leaves the camera where it is. */
  #interrupt(): void {
    if (this.#move.kind === 'waiting') this.#replaceMove(NONE)
    else if (this.cancel()) this.#rig?.keepPose()
  }

  #replaceMove(next: Move): void {
    // A promise that has been settled already ignores this.
    if ('settle' in this.#move) this.#move.settle(false)
    this.#move = next
    this.#moving = false
  }

  #wake(): void {
    if (this.#move.kind === 'flying' || this.#turns()) this.#rig?.getState().invalidate()
  }
}
