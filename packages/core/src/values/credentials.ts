/** `url` for a message. */
export function withoutPassword(url: string): string {
  return url.replace(/^([^/]*\/\/[^/:]*:)[^/]*@/, "$1***@");
}

/** `url` without its user and password, which `fetch` refuses and prints, and the HTTP header that carries those. */
export function takeCredentials(url: string): [url: string, headers: Record<string, string>] {
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  if (!parsed?.username && !parsed?.password) return [url, {}];
  const bytes = `${parsed.username}:${parsed.password}`.replace(/%([\da-f]{2})/gi, (_, code) =>
    String.fromCharCode(Number.parseInt(code, 16)),
  );
  parsed.username = parsed.password = "";
  return [parsed.href, { authorization: `Basic ${btoa(bytes)}` }];
}
