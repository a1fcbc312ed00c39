// The page that one job runs in. It takes the job from its address and posts back the outcome.
import { CONTENDERS } from './contenders/index.js'
import { measure } from './work/index.js'
import type { Job, Outcome } from './work/job.js'

async function run(): Promise<Outcome> {
  try {
    const job = JSON.parse(decodeURIComponent(location.hash.slice(1))) as Job
    return await measure(job, await CONTENDERS[job.contender].load())
  } catch (error) {
    return { status: 'failed', note: String(error) }
  }
}

const outcome = run()
Object.assign(window, { outcome })
void outcome.then((found) => parent.postMessage(found, location.origin))
