/** Writes a command's report, which is already escaped, to a file or else to standard output. */
export async function deliver(report: string, path: string | undefined): Promise<void> {
  if (path === undefined) process.stdout.write(report)
  else await (await import('../report/files.js')).saveFile(path, report)
}
