import { type Text, words } from "../kit/text.ts";

const READ_PATIENCE_MS = 15_000;
/** An installation may rightly take a minute. */
const CHANGE_PATIENCE_MS = 180_000;
const NO_ANSWER = words("The system did not answer. Check whether it was done.", "系统未响应，请确认操作是否已完成。");

/** Status 0 is no answer at all. */
export type Answer<T> = { ok: true; value: T } | { ok: false; status: number; reason: Text };

export function get<T>(path: string): Promise<Answer<T>> {
  return request(path, { signal: AbortSignal.timeout(READ_PATIENCE_MS) });
}

/** Sends a file as it is, and anything else as JSON. */
export function post<T>(path: string, body: unknown = {}): Promise<Answer<T>> {
  const file = body instanceof Blob;
  return request(path, {
    method: "POST",
    headers: { "Content-Type": file ? "application/octet-stream" : "application/json" },
    body: file ? body : JSON.stringify(body),
    signal: AbortSignal.timeout(CHANGE_PATIENCE_MS),
  });
}

async function request<T>(path: string, init: RequestInit): Promise<Answer<T>> {
  try {
    const response = await fetch(path, init);
    const body: unknown = await response.json();
    if (response.ok) return { ok: true, value: body as T };
    const { status } = response;
    return {
      ok: false,
      status,
      reason: (body as { error?: Text }).error ?? words(`Error ${status}`, `错误 ${status}`),
    };
  } catch {
    return { ok: false, status: 0, reason: NO_ANSWER };
  }
}
