import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'

export function readFolder(folder) {
  return readdirSync(folder, {recursive: true})
    .filter((name) => name.endsWith('.org'))
    .sort()
    .map((name) => readFileSync(join(folder, name), 'utf8'))
}

export const many = (count, piece) =>
  Array.from({length: count}, (_, index) => piece(index)).join('')

const PROSE = `The tide was out when we reached the harbour, and the boats lay on their sides in the
mud. We counted the birds from the end of the wall until the light went, then walked back along
the dyke and wrote up the day while the kettle boiled.`

/** A notebook of about 1 MB. */
export const notebook = () =>
  many(
    1000,
    (day) => `* TODO Day ${day} :field:
SCHEDULED: <2026-03-11 Wed>
:PROPERTIES:
:ID:       day-${day}
:END:

${PROSE}

We saw *three* seals and a /grey/ heron, see [[https://example.org/${day}][the list]].
${PROSE}

- wind from the west
- [X] log the count with ~tally~

| Bird   | Count |
|--------+-------|
| curlew |    12 |

#+begin_src sh
tally --day ${day}
#+end_src

${PROSE}

`
  )
