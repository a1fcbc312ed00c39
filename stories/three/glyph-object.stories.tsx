import type { Meta, StoryObj } from '@storybook/react-vite'
import { useEffect, useRef } from 'react'
import { PerspectiveCamera, Scene, WebGLRenderer } from 'three'
import { warpFamily } from 'glyphfield/core'
import { GlyphObject } from 'glyphfield/three'

/** `glyphfield/three` draws fields in any three.js scene, without React. */
export default { title: 'Without React/GlyphObject' } satisfies Meta

/** Draws a field into an element with three.js alone, and returns a function that removes it. */
function showSpiral(container: HTMLElement) {
  const field = new GlyphObject({
    data: Array.from({ length: 60 }, (_, step) => ({
      step,
      east: Math.cos(step / 3),
      north: Math.sin(step / 3),
    })),
    mappings: [
      { from: 'east', to: 'x' },
      { from: 'north', to: 'z' },
      { from: 'step', to: ['y', 'color', 'shape'] },
    ],
    shape: warpFamily({ from: 'tetrahedron', to: 'cube' }),
    glyphSize: 0.2,
  })
  const scene = new Scene().add(field)

  const { clientWidth: width, clientHeight: height } = container
  const camera = new PerspectiveCamera(30, width / height)
  camera.position.set(3, 2.4, 4.5)
  camera.lookAt(0, 0, 0)
  const renderer = new WebGLRenderer({ antialias: true, alpha: true })
  renderer.setPixelRatio(devicePixelRatio)
  renderer.setSize(width, height)
  container.append(renderer.domElement)
  renderer.render(scene, camera)

  return () => {
    field.dispose()
    renderer.dispose()
    renderer.forceContextLoss()
    renderer.domElement.remove()
  }
}

/** `GlyphObject` is a three.js `Group`. Here React only supplies the element to draw into. */
export const Spiral: StoryObj = {
  render: function Host() {
    const container = useRef<HTMLDivElement>(null)
    useEffect(() => (container.current ? showSpiral(container.current) : undefined), [])
    return <div ref={container} style={{ height: '100%', overflow: 'hidden' }} />
  },
}
