import { useEffect, useState } from 'react'
import { isTyping } from './use-shortcuts.js'

/** Takes files that are dropped or pasted anywhere, and tells whether some hover over the page. */
export function useIncomingFiles(
  onFiles: (files: File[], withShift?: boolean) => void,
  onError: (error: unknown) => void,
): boolean {
  const [hovering, setHovering] = useState(false)
  useEffect(() => {
    const listening = new AbortController()
    const options = { signal: listening.signal }
    const carriesFiles = ({ dataTransfer }: DragEvent) => dataTransfer?.types.includes('Files')
    const over = (event: DragEvent) => {
      if (!carriesFiles(event)) return
      event.preventDefault()
      setHovering(true)
    }
    const drop = (event: DragEvent) => {
      setHovering(false)
      if (!event.dataTransfer || !carriesFiles(event)) return
      event.preventDefault()
      droppedFiles(event.dataTransfer).then((files) => onFiles(files, event.shiftKey), onError)
    }
    const paste = (event: ClipboardEvent) => {
      if (!event.clipboardData || isTyping(event)) return
      const { files } = event.clipboardData
      const text = event.clipboardData.getData('text/plain')
      // A spreadsheet offers its cells both as text and as a picture.
      const data = [...files].filter(({ type }) => !text || !type.startsWith('image/'))
      if (data.length > 0) onFiles(data)
      else if (text.trim()) onFiles([new File([text], 'Pasted text')])
    }
    addEventListener('dragover', over, options)
    addEventListener('dragleave', (event) => event.relatedTarget ?? setHovering(false), options)
    addEventListener('drop', drop, options)
    addEventListener('paste', paste, options)
    return () => listening.abort()
  }, [onFiles, onError])
  return hovering
}

/** A `.pvd` usually keeps its steps in a folder, so folders are opened. */
async function droppedFiles({ items, files }: DataTransfer): Promise<File[]> {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? [])
  if (!entries.some(({ isDirectory }) => isDirectory)) return [...files]
  return (await Promise.all(entries.map(filesIn))).flat()
}

async function filesIn(entry: FileSystemEntry): Promise<File[]> {
  if (entry.name.startsWith('.')) return []
  if (entry.isFile)
    return [await new Promise<File>((...ends) => (entry as FileSystemFileEntry).file(...ends))]
  const reader = (entry as FileSystemDirectoryEntry).createReader()
  const files: File[] = []
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((...ends) => reader.readEntries(...ends))
    if (batch.length === 0) return files
    files.push(...(await Promise.all(batch.map(filesIn))).flat())
  }
}
