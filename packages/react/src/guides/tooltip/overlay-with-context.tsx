import { FiberProvider, useContextBridge } from 'its-fine'
import type { ReactNode } from 'react'
import { Overlay } from '../../dom/overlay.js'
import { ScopeContext } from '../../field/scope.js'
import { ViewContext } from '../../view/view-context.js'

/** An `<Overlay>` whose children see the providers round it, though they are in another React root. */
export function OverlayWithContext({ children }: { children: ReactNode }) {
  // Fiber has this provider too, but may have it from another copy of its-fine.
  return (
    <FiberProvider>
      <Bridged>{children}</Bridged>
    </FiberProvider>
  )
}

function Bridged({ children }: { children: ReactNode }) {
  const Providers = useContextBridge()
  // A plot inside a tooltip must not join the space or the view that the tooltip belongs to.
  return (
    <Overlay>
      <Providers>
        <ViewContext value={null}>
          <ScopeContext value={null}>{children}</ScopeContext>
        </ViewContext>
      </Providers>
    </Overlay>
  )
}
