import { checkBaseUrl } from '../../client/options.js'
import { UsageError } from '../../errors.js'
import type { LoadedApi } from '../judge/api.js'
import type { Acceptance } from '../judge/finding.js'
import { toReport, type Report } from '../report.js'
import { judgeHarFiles } from '../traffic/har/judge-har.js'
import { TrafficJudge } from '../traffic/traffic-judge.js'
import type { ConformOptions } from './options.js'

/** Judges recorded traffic. Only the services that it holds are in the report. */
export async function runHar(
  apis: readonly LoadedApi[],
  { har = [], baseUrl, strict = false, signal, target, allow = [], ids = {}, rate }: ConformOptions,
  isAccepted: Acceptance | undefined,
): Promise<{ report: Report; runs: TrafficJudge[] }> {
  const files = [har].flat()
  if (files.length === 0 || files.some((file) => typeof file !== 'string'))
    throw new UsageError('har must be the path of a HAR file, or a list of such paths.')
  if (target !== undefined || allow.length > 0 || Object.keys(ids).length > 0 || rate !== undefined)
    throw new UsageError('Judging a HAR file sends nothing, so it takes no target, effects to allow, ids or rate.')

  const serversOf = ({ spec }: LoadedApi): string[] =>
    baseUrl === undefined ? spec.document.servers.map(({ url }) => url) : [checkBaseUrl(baseUrl)]
  const judges = apis.map((api) => new TrafficJudge(api, serversOf(api), isAccepted))
  const counts = await judgeHarFiles(files, judges, signal)

  const runs = judges.filter(({ stats }) => stats.exchanges > 0)
  const services = runs.map((judge) => judge.report('HAR', strict, signal?.aborted ? ['the run was interrupted'] : []))
  const absent = judges.filter((judge) => !runs.includes(judge)).map(({ api }) => api.name)
  // A service of which nothing could be checked must not change the verdict on the others, unless it has a failure.
  const judged = services.filter(
    ({ verdict }, index) => runs[index]?.stats.hasChecked || verdict === 'does not conform',
  )
  return { runs, report: { ...toReport(judged, strict), services, har: { ...counts, absent } } }
}
