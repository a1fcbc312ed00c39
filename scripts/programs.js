import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'

export function isProgram(file) {
  try {
    fs.accessSync(file, fs.constants.X_OK)
    return fs.statSync(file).isFile()
  } catch {
    return false
  }
}

/** The files on the PATH that run as one of some commands, in the order of the commands. */
export function programsOnPath(commands) {
  const folders = (process.env.PATH ?? '').split(path.delimiter).filter(Boolean)
  return commands
    .flatMap((command) => folders.map((folder) => path.join(folder, command)))
    .filter(isProgram)
}

/** The first browser on the PATH that starts. Ubuntu's may be a stub that only asks for a snap. */
export const browserOnPath = (commands) => programsOnPath(commands).find(starts)

function starts(file) {
  try {
    execFileSync(file, ['--version'], { stdio: 'ignore' })
    return true
  } catch {
    return false
  }
}
