// The command line. Each command's code is loaded only when it runs.
import type * as Commander from 'commander'
import { DRIVER_NAMES } from '../drivers/driver.js'
import { EXIT } from '../job/exit-code.js'
import { HAZARDS } from '../spec/method-facts.js'
import { DIALECTS } from '../spec/model.js'
import { PACKAGE } from '../support/package.js'
import { requirePackage } from '../support/require-package.js'
import { SEVERITIES } from '../validate/rule.js'
import type { DiffFlags } from './diff.js'
import type { InitFlags } from './init.js'
import type { ListFlags } from './list.js'
import type { MonitorFlags } from './monitor.js'
import { printError } from './print.js'
import type { ReportFlags } from './report.js'
import type { ServeFlags } from './serve.js'
import type { TargetFlags } from './targets.js'
import type { ValidateFlags } from './validate.js'

const { Argument, Command, CommanderError, InvalidArgumentError, Option } = requirePackage(
  'commander',
) as typeof Commander

const wholeNumber =
  (min: number, max: number) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text)
    throw new InvalidArgumentError(`It must be a whole number from ${min} to ${max}.`)
  }

const formatOption = (...formats: string[]): Commander.Option =>
  new Option('--format <format>', 'how to print the result').choices(formats).default(formats[0])

const openrpc = new Option(
  '--openrpc <path...>',
  'OpenRPC files, folders or installed SDK packages (default: the 1.7 SDKs)',
)
const fault = new Option('--fault <name...>', 'give the built-in platform a defect; NAME:Module.method confines it')
const quirk = new Option('--quirk <name...>', 'give the built-in platform a legal habit of a real target')

export const program = new Command(PACKAGE.name)
  .description('Checks an implementation of the Firebolt API against its specifications.')
  .version(PACKAGE.version)
  .exitOverride()

program
  .command('init')
  .description('probe a target with safe calls, and write a profile for it')
  .argument('<url>', 'ws:// or wss:// URL of the target')
  .option('--out <file>', 'where the profile goes', 'profile.yaml')
  .option('--force', 'replace a profile that is there already')
  .addOption(openrpc)
  .option('--timeout <ms>', 'how long to wait for a reply (default: 5000)', wholeNumber(1, 3_600_000))
  .action(async (url: string, flags: InitFlags) => (await import('./init.js')).initCommand(url, flags))

program
  .command('run')
  .description('check a target and write the reports')
  .addArgument(
    new Argument('[url]', 'ws:// or wss:// URL of the target (default: the built-in platform, everything allowed)'),
  )
  .option('--profile <file...>', 'a YAML or JSON file that describes the target; several run side by side')
  .addOption(new Option('--driver <name>', 'the kind of target').choices(DRIVER_NAMES))
  .addOption(openrpc)
  .addOption(
    new Option('--dialect <name>', 'how events are framed (default: as the documents or the URL say)').choices(
      DIALECTS,
    ),
  )
  .option('--suite <name...>', 'run only these suites')
  .option('--drafts', 'also run the suites for draft specifications')
  .option('--only <glob...>', 'run only the checks whose id or method matches')
  .option('--skip <glob...>', 'leave out the checks whose id or method matches')
  .option('--allow <hazard...>', `also send calls that carry these hazards: ${HAZARDS.join(', ')}, or all`)
  .option('--baseline <file>', 'excuse the failures that this file lists, and fail on any change')
  .option('--strict', 'exit with 0 only if the run is conformant')
  .option('--timeout <ms>', 'how long to wait for a reply or an event (default: 5000)', wholeNumber(1, 3_600_000))
  .option('--concurrency <n>', 'how many checks run at once (default: 64)', wholeNumber(1, 1000))
  .option('--shard <i/n>', 'run only the i-th of n parts of the selected checks; "report" merges them')
  .option('--retries <n>', 'run a failed check up to n more times; one that then passes is flaky', wholeNumber(0, 100))
  .option('--rerun-failed <results>', 'run only what failed in this results.json')
  .option('--resume', 'put the device back and finish the killed or interrupted run in --out')
  .option('--out <dir>', 'where the reports go', 'reports')
  .addOption(fault)
  .addOption(quirk)
  .addHelpText('after', '\nExit codes: 0 nothing failed, 1 findings, 2 could not do the job, 130 interrupted.')
  .action(async (url: string | undefined, flags: TargetFlags) => {
    process.exitCode = await (await import('./targets.js')).runTargets(url, flags)
  })

program
  .command('report')
  .description('write the reports of saved results again, or compare runs with the first')
  .argument('<results...>', 'results.json files, or the folders that hold them')
  .option('--out <dir>', 'where the reports go (default: reports, or none with --write-baseline)')
  .option('--baseline <file>', 'judge the results against this baseline, and exit as a run would')
  .option('--strict', 'with --baseline, exit with 0 only if the run is conformant')
  .addOption(
    new Option('--write-baseline <file>', 'record the failures in this baseline, or update it').conflicts('baseline'),
  )
  .action(async (paths: string[], flags: ReportFlags) => {
    process.exitCode = await (await import('./report.js')).reportCommand(paths, flags)
  })

program
  .command('validate')
  .description('check OpenRPC documents, schemas, requirements, manifests, data and recorded traffic, offline')
  .argument('<path...>', 'files, folders and globs, which are read as one set')
  .addOption(formatOption('text', 'json', 'sarif', 'junit', 'html'))
  .addOption(
    new Option('--fail-on <level>', 'the least severity that makes the exit code 1')
      .choices([...SEVERITIES, 'never'])
      .default('error'),
  )
  .option('--as <schema>', 'check data files against this schema of the specification, such as NavigationIntent')
  .option('--certificate <file>', 'verify the signatures of Bolt packages against this certificate')
  .option('--strict-packages', 'hold Bolt packages to the package specification, and not to what the tools ship')
  .option('--config <file>', "a file with the project's own severities (default: firebolt-conformance.yaml)")
  .option('--out <file>', 'write the report to a file')
  .action(async (paths: string[], flags: ValidateFlags) => {
    process.exitCode = await (await import('./validate.js')).validateCommand(paths, flags)
  })

program
  .command('diff')
  .description('show what changed between two revisions of an API or of its requirements, and what breaks apps')
  .argument('<old>', 'a file, a folder or an installed SDK package')
  .argument('<new>', 'the later revision')
  .addOption(formatOption('text', 'json', 'markdown'))
  .option('--out <file>', 'write the report to a file')
  .addHelpText('after', '\nExit codes: 0 nothing breaks, 1 a breaking change, 2 could not do the job.')
  .action(async (old: string, next: string, flags: DiffFlags) => {
    process.exitCode = await (await import('./diff.js')).diffCommand(old, next, flags)
  })

program
  .command('list')
  .description('show the suites, clauses, checks and rules')
  .addOption(formatOption('text', 'json'))
  .addOption(openrpc)
  .action(async (flags: ListFlags) => (await import('./list.js')).listCommand(flags))

program
  .command('explain')
  .description('say what a check, clause, rule or suite is about')
  .argument('<id>', 'an id from a report, or from "list"')
  .addOption(openrpc)
  .action(async (id: string, flags: { openrpc?: string[] }) =>
    (await import('./explain.js')).explainCommand(id, flags.openrpc),
  )

program
  .command('serve')
  .description('run the built-in platform on loopback, and print its URL')
  .option('--port <n>', 'the port, or 0 for any free one', wholeNumber(0, 65535), 9998)
  .addOption(openrpc)
  .addOption(fault)
  .addOption(quirk)
  .option('--service <suite>', "run that suite's stand-in in place of the platform")
  .option('--list-faults', 'show the faults')
  .option('--list-quirks', 'show the quirks')
  .action(async (flags: ServeFlags) => {
    process.exitCode = await (await import('./serve.js')).serveCommand(flags)
  })

program
  .command('monitor')
  .description('stand between an app and a device, judge both, and write the reports when stopped')
  .argument('<url>', 'ws:// or wss:// URL of the device')
  .option('--port <n>', 'the loopback port for the app, or 0 for any free one', wholeNumber(0, 65535), 9997)
  .option('--out <dir>', 'where the reports and the recording go', 'reports')
  .addOption(openrpc)
  .addOption(
    new Option('--dialect <name>', "how events are framed (default: as each app's URL or the documents say)").choices(
      DIALECTS,
    ),
  )
  .option('--timeout <ms>', 'how long a reply may take (default: 5000)', wholeNumber(1, 3_600_000))
  .addHelpText(
    'after',
    '\nStop it with Ctrl-C or SIGTERM. Exit codes: 0 nothing failed, 1 findings, 2 could not do the job.',
  )
  .action(async (url: string, flags: MonitorFlags) => {
    process.exitCode = await (await import('./monitor.js')).monitorCommand(url, flags)
  })

// A reader such as `head` may leave early; the reports must still be written.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {})

/** Not at the top level: in the bundle, a command's code may import from this file, and would wait for it for ever. */
export async function main(): Promise<void> {
  try {
    await program.parseAsync()
  } catch (error) {
    if (!(error instanceof CommanderError)) printError(error)
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.ok : EXIT.trouble
  }
}
