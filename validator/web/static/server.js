// Requests to the server, and saving what it sends. Addresses are relative, so a proxy may add a prefix.
import { element, language, word } from "./words.js";

// The response, or an Error whose message is meant for the reader.
export async function ask(path, { body, codes = [], ...parameters } = {}) {
  const query = new URLSearchParams({ lang: language(), ...parameters });
  for (const code of codes) query.append("code", code);
  const response = await fetch(`${path}?${query}`, body ? { method: "POST", body } : {}).catch(() => null);
  if (response?.ok) return response;
  const envelope = await response?.json().catch(() => null);
  const errors = envelope?.stations?.[0].errors.map((error) => error.message);
  throw new Error(errors?.join("\n") ?? word("noServer"));
}

export function save(blob, name) {
  const href = URL.createObjectURL(blob);
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
