export const EXIT = { ok: 0, findings: 1, trouble: 2, interrupted: 130 } as const
