import { Canvas, type CanvasProps } from '@react-three/fiber'
import { useMemo, useRef, useState, type CSSProperties } from 'react'
import { WebGLRenderer, type WebGLRendererParameters } from 'three'
import { splitCameraProps, type CameraProps } from './camera-props.js'
import { DepthShading, type DepthShadingProps } from './depth-shading.js'
import { ErrorBoundary } from './error-boundary.js'
import { FollowPage } from './follow-page.js'
import { GlyphKeyboard } from './glyph-keyboard.js'
import { MotionSampling } from './motion-sampling.js'
import { useCameraMover } from './moves/use-camera-mover.js'
import { Orbit } from './orbit.js'
import { isPose, ThrowInvalidPose } from './pose.js'
import { ProgressiveDrawing } from './refine/progressive-drawing.js'
import { Stereo, type StereoProps } from './stereo.js'
import { ReportFrames, useContextSlot } from './use-context-slot.js'
import { usePixelRatio } from './use-pixel-ratio.js'
import { ViewContext, ViewSpaces } from './view-context.js'

/** The props of `<GlyphView>`. It also takes those of fiber's `<Canvas>`. */
export interface GlyphViewProps extends CameraProps, Omit<CanvasProps, 'gl'> {
  /**
   * Draws a picture for each eye: a mode, or the props of `<Stereo>`.
   * @default false
   */
  stereo?: StereoProps['mode'] | StereoProps | false
  /**
   * Darkens hollows and edges, so that depth shows in a still picture: `true`, or the props of
   * `<DepthShading>`.
   * @default false
   */
  depthShading?: boolean | DepthShadingProps
  /**
   * Builds a large picture that is slow to draw over several frames, starting from a sample. With
   * `false`, a view at rest draws everything in one frame, however long that takes.
   * @default true
   */
  progressive?: boolean
  /**
   * The accessible name.
   * @default one made from the mappings
   */
  'aria-label'?: string
  /**
   * What a screen reader says of the picture.
   * @default a summary made from the mappings
   */
  description?: string
  /**
   * Options for the renderer, such as `logarithmicDepthBuffer`. They are read once.
   * @default those of fiber's `<Canvas>`
   */
  gl?: WebGLRendererParameters
}

const CONTAINER: CSSProperties = {
  position: 'relative',
  width: '100%',
  height: '100%',
  minHeight: 0,
  overflow: 'clip',
  breakInside: 'avoid',
}
/** Gives the view a height where its parent has none. */
const SPACER: CSSProperties = { height: 480 }
const LAYER: CSSProperties = { position: 'absolute', inset: 0 }
const MESSAGE: CSSProperties = {
  ...LAYER,
  display: 'grid',
  placeContent: 'center',
  padding: 24,
  overflow: 'auto',
  overflowWrap: 'anywhere',
  font: '15px/1.5 system-ui, sans-serif',
}

/** The size in the layout, which no transform changes. Scrolling must not redraw every view. */
const RESIZE = { offsetSize: true, scroll: false }

const NO_WEBGL =
  'This picture needs WebGL2, which this browser does not offer. ' +
  'Turn on hardware acceleration, or try another browser.'

/**
 * A canvas that is ready for fields. It fills its container, fits the camera to the data, orbits,
 * draws only when something changes, works by keyboard, and shows a `GlyphError` as a message.
 */
export function GlyphView(props: GlyphViewProps) {
  const [cameraProps, { children, gl, camera, style, className, ...rest }] = splitCameraProps(props)
  const {
    stereo,
    depthShading,
    progressive = true,
    description,
    'aria-label': label,
    ...canvas
  } = rest
  const { defaultPose, controls } = cameraProps
  const invalidPose = defaultPose && !isPose(defaultPose) ? defaultPose : undefined
  const [view] = useState(() => new ViewSpaces())
  const [message, setMessage] = useState<string>()
  const [supported, setSupported] = useState(true)
  const slot = useContextSlot()
  const mover = useCameraMover(cameraProps, supported)
  const container = useRef<HTMLDivElement>(null)
  const pixelRatio = usePixelRatio(container)

  const createRenderer = async (defaults: { canvas: object }) => {
    await slot.request(defaults.canvas as HTMLCanvasElement)
    try {
      const renderer = new WebGLRenderer({ ...(defaults as WebGLRendererParameters), ...gl })
      renderer.localClippingEnabled = true
      return slot.adopt(renderer)
    } catch {
      slot.close()
      setSupported(false)
      // Fiber waits for this, and is unmounted before it could go on.
      return new Promise<WebGLRenderer>(() => {})
    }
  }
  // The boundary retries whenever its children change, so showing its message must not change them.
  const content = useMemo(
    () => (
      <>
        {invalidPose && <ThrowInvalidPose pose={invalidPose} />}
        {children}
        {stereo && <Stereo {...(typeof stereo === 'string' ? { mode: stereo } : stereo)} />}
        {depthShading && <DepthShading {...(depthShading === true ? {} : depthShading)} />}
      </>
    ),
    [children, stereo, depthShading, invalidPose],
  )
  const shown = supported ? message : NO_WEBGL
  return (
    <div ref={container} className={className} style={{ ...CONTAINER, ...style }}>
      <div style={SPACER} />
      {supported && (
        <Canvas
          frameloop="demand"
          camera={camera ?? (canvas.orthographic ? undefined : { fov: 30 })}
          {...canvas}
          dpr={canvas.dpr ?? pixelRatio}
          resize={{ ...RESIZE, ...canvas.resize }}
          gl={createRenderer}
          style={LAYER}
        >
          <FollowPage pointer={!canvas.events} />
          <ReportFrames slot={slot} />
          <ViewContext value={view}>
            <ErrorBoundary onError={(error) => setMessage(error?.message)}>{content}</ErrorBoundary>
            <Orbit
              {...cameraProps}
              view={view}
              mover={mover}
              defaultPose={invalidPose ? undefined : defaultPose}
              userPlaced={!!camera && 'position' in camera}
            />
            <MotionSampling view={view} mover={mover} />
            <ProgressiveDrawing view={view} enabled={progressive} />
            <GlyphKeyboard label={label} description={description} controls={controls} />
          </ViewContext>
        </Canvas>
      )}
      {shown !== undefined && (
        <div role="alert" style={MESSAGE}>
          <div style={{ maxWidth: '36em', padding: '4px 16px', borderLeft: '4px solid #d9480f' }}>
            {shown}
          </div>
        </div>
      )}
    </div>
  )
}
