/** Like `Promise.all`, but lets both finish: a step still under way would register its cleanups too late. */
export async function sideBySide<A, B>(first: Promise<A>, second: Promise<B>): Promise<[A, B]> {
  await Promise.allSettled([first, second])
  return [await first, await second]
}
