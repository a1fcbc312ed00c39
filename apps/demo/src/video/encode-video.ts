import { GlyphError } from 'glyphfield'
import {
  BufferTarget,
  CanvasSource,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  Quality,
  WebMOutputFormat,
} from 'mediabunny'
import { formatCount } from '../ui/format.js'
import { FRAME_RATE } from './plan.js'

export interface VideoFile {
  readonly content: Blob
  /** With its dot. */
  readonly extension: string
}

/** Small glyphs and thin lines blur at the qualities that suit a camera's film. */
const QUALITY = new Quality('very-high')

/** Encodes frames as H.264 in MP4, which plays everywhere, or failing that as WebM. */
export async function encodeVideo(frames: AsyncIterable<HTMLCanvasElement>): Promise<VideoFile> {
  let encoder: Awaited<ReturnType<typeof startEncoder>> | undefined
  let count = 0
  try {
    for await (const canvas of frames) {
      encoder ??= await startEncoder(canvas)
      await encoder.source.add(count++ / FRAME_RATE, 1 / FRAME_RATE)
    }
    await encoder?.output.finalize()
  } catch (error) {
    // An encoder that has failed may fail to cancel too, and the first error says more.
    await encoder?.output.cancel().catch(() => undefined)
    throw error
  }
  if (!encoder?.output.target.buffer) throw new GlyphError('video-failed', 'It has no frames.')
  const { target, format } = encoder.output
  const content = new Blob([target.buffer as ArrayBuffer], { type: format.mimeType })
  return { content, extension: format.fileExtension }
}

async function startEncoder(canvas: HTMLCanvasElement) {
  const { width, height } = canvas
  const settings = { width, height, quality: QUALITY, frameRate: FRAME_RATE }
  const codec = await getFirstEncodableVideoCodec(['avc', 'vp9', 'vp8', 'av1'], settings)
  if (!codec) {
    const size = `${formatCount(width)} × ${formatCount(height)} pixels`
    const remedy = 'Choose a smaller size, or use another browser.'
    throw new GlyphError('no-encoder', `This browser cannot encode video of ${size}. ${remedy}`)
  }
  const format = codec === 'avc' ? new Mp4OutputFormat() : new WebMOutputFormat()
  const output = new Output({ format, target: new BufferTarget() })
  const source = new CanvasSource(canvas, { codec, quality: QUALITY })
  output.addVideoTrack(source, { frameRate: FRAME_RATE })
  await output.start()
  return { output, source }
}
