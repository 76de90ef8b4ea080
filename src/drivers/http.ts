// The HTTP requests of drivers and hooks.
import type { Json } from '../spec/json.js'
import { messageOf } from '../support/user-error.js'

interface JsonRequest {
  method: string
  headers?: Record<string, string>
  body?: Json
  timeoutMs: number
}

/** It follows no redirect, which would take the request and its secrets to a host that the profile does not name. */
export function sendJson(url: string | URL, { method, headers, body, timeoutMs }: JsonRequest): Promise<Response> {
  return fetch(url, {
    method,
    headers: { 'content-type': 'application/json', ...headers },
    body: body === undefined ? undefined : JSON.stringify(body),
    redirect: 'error',
    signal: AbortSignal.timeout(timeoutMs),
  })
}

/** `fetch` says only that it failed, and keeps the reason in the error's cause. */
export const reasonOf = (error: unknown): string => messageOf(error instanceof Error ? (error.cause ?? error) : error)
