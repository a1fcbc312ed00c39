import { useRef, type ComponentProps } from 'react'
import { Button } from './button.js'

interface FileButtonProps extends ComponentProps<typeof Button> {
  onFiles: (files: File[]) => void
}

/** A button that opens the browser's chooser of files. The chooser is in the page only meanwhile. */
export function FileButton({ onFiles, ...button }: FileButtonProps) {
  // Safari drops the choice if the element is collected as garbage first.
  const chooser = useRef<HTMLInputElement>(null)
  const choose = () => {
    const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true })
    input.onchange = () => input.files?.length && onFiles([...input.files])
    chooser.current = input
    input.click()
  }
  return <Button {...button} onClick={choose} />
}
