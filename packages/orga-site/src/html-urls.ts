// Finds and replaces the URLs in the attributes of serialized HTML.

const TAG = /<([a-z][\w-]*)(?=\s)(?:"[^"]*"|'[^']*'|[^'"<>])*>/gi
const ATTRIBUTE = /(?<=[\s"'])([\w:-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'>]+))/g

export interface Attribute {
  tag: string
  name: string
  url: string
  startTag: string
}

const escapeValue = (value: string) =>
  value.replace(/["&']/g, (mark) => `&#x${mark.charCodeAt(0).toString(16)};`)

const unescapeValue = (value: string) =>
  value.replace(/&(?:amp|#x(2[267]));/g, (_, code = '26') =>
    String.fromCharCode(Number.parseInt(code, 16))
  )

/** Serializes an attribute. */
export const attribute = (name: string, value: string): string => `${name}="${escapeValue(value)}"`

/** `replace` returns the text for the whole attribute, or `undefined` to keep it. */
export function replaceUrls(
  html: string,
  replace: (found: Attribute) => string | undefined
): string {
  return html.replace(TAG, (whole, tag: string) =>
    whole.replace(ATTRIBUTE, (old, name: string, double, single, bare) => {
      if (!/^(src|srcset|href|poster|data)$/i.test(name)) return old
      const url = unescapeValue(double ?? single ?? bare)
      return (
        replace({tag: tag.toLowerCase(), name: name.toLowerCase(), url, startTag: whole}) ?? old
      )
    })
  )
}
