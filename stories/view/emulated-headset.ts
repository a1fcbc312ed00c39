import { metaQuest3, XRDevice } from 'iwer'
import { Euler, Quaternion } from 'three'

/** Puts an emulated headset in the place of WebXR. The mouse aims its right controller. */
export function emulateHeadset(): void {
  const device = new XRDevice(metaQuest3, { stereoEnabled: true })
  device.installRuntime({ forceInstall: true })
  const { left, right } = device.controllers
  if (left) left.connected = false
  addEventListener('pointermove', ({ clientX, clientY }) => {
    const turn = new Euler(
      0.9 - (1.6 * clientY) / innerHeight,
      1 - (2 * clientX) / innerWidth,
      0,
      'YXZ',
    )
    const { x, y, z, w } = new Quaternion().setFromEuler(turn)
    right?.quaternion.set(x, y, z, w)
  })
  addEventListener('pointerdown', () => right?.updateButtonValue('trigger', 1))
  addEventListener('pointerup', () => right?.updateButtonValue('trigger', 0))
  addEventListener('keydown', ({ key }) => key === 'Escape' && void device.activeSession?.end())
}
