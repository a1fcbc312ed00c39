import { Component, type ReactNode } from 'react'
import { GlyphError } from '#core'

interface Props {
  children: ReactNode
  /** Gets each `GlyphError`, and `null` when the children are tried again. */
  onError: (error: GlyphError | null) => void
}

interface State {
  tried: ReactNode
  caught?: { error: unknown }
}

/** Catches a `GlyphError`, and tries again when it gets other children. Other errors pass on. */
export class ErrorBoundary extends Component<Props, State> {
  override state: State = { tried: this.props.children }

  static getDerivedStateFromError(error: unknown): Partial<State> {
    return { caught: { error } }
  }

  static getDerivedStateFromProps({ children }: Props, { tried }: State): State | null {
    return children === tried ? null : { tried: children, caught: undefined }
  }

  override componentDidCatch(error: unknown): void {
    if (error instanceof GlyphError) this.props.onError(error)
  }

  override componentDidUpdate(_: Props, before: State): void {
    if (before.caught && !this.state.caught) this.props.onError(null)
  }

  override render(): ReactNode {
    const { caught } = this.state
    if (caught && !(caught.error instanceof GlyphError)) throw caught.error
    return caught ? null : this.props.children
  }
}
