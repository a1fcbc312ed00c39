import { spawnSync } from 'node:child_process'

function isInstalled(name) {
  const query = ['--show', '--showformat=${db:Status-Status}\n', name]
  return /^installed$/m.test(spawnSync('dpkg-query', query, { encoding: 'utf8' }).stdout)
}

/**
 * Installs those of some Debian packages that are missing, or throws an error that says how to. On
 * a system without dpkg it does nothing, and the browser's own start tells what is lacking.
 */
export function installSystemPackages(names) {
  if (spawnSync('dpkg-query', ['--version']).error) return
  const missing = names.filter((name) => !isInstalled(name))
  if (missing.length === 0) return
  const install = ['install', '--yes', '--no-install-recommends', ...missing]
  const command = `apt-get ${install.join(' ')}`
  if (process.getuid() !== 0) {
    const remedy = `Run this, and try again:\n  sudo apt-get update && sudo ${command}`
    throw new Error(`These tests need packages that only root can install. ${remedy}`)
  }
  const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } }
  // One source that is out of reach fails the update, though the others may have all that is needed.
  spawnSync('apt-get', ['update'], options)
  if (spawnSync('apt-get', install, options).status !== 0) throw new Error(`Failed: ${command}`)
}
