// npm run galaxy -- [rows] [--folder <path>]
import { readArguments, serve } from './server/serve.js'

try {
  const { url } = await serve(readArguments())
  console.log(`Open ${url}`)
} catch (error) {
  console.error(error.message)
  process.exitCode = 1
}
