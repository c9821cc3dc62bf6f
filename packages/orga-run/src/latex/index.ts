import {existsSync, readFileSync, writeFileSync} from 'node:fs'
import {dirname, join, resolve} from 'node:path'
import {report} from 'orga-meter'
import {type Options as LatexOptions, toLatexDocument} from 'orga-to-latex'
import type {ProgramLimits} from '../program.js'
import {withScratchFolder} from '../scratch.js'
import {collectImages, type ImageOptions, source} from './images.js'
import {firstErrorIn, warningsIn} from './log.js'
import {JOB, typeset} from './typeset.js'

export interface PdfOptions
  extends Omit<LatexOptions, 'standalone' | 'imageName' | 'bibliographyName'>,
    Pick<ImageOptions, 'readBytes'>,
    Pick<ProgramLimits, 'timeLimit' | 'signal'> {}

/** A bibliography is renamed, since the name that the document gives could lead out of the folder. */
const bibliographyName = (_: string, index: number) => `${JOB}-${index + 1}.bib`

/** minted starts a program, which TeX may not do here. */
function codePackageOf({latexCode, file}: PdfOptions): PdfOptions['latexCode'] {
  if (latexCode !== 'minted') return latexCode
  const reason = 'minted needs shell escape, so the PDF uses listings'
  report(file, {source, ruleId: 'no-shell-escape', reason})
  return 'listings'
}

/**
 * Converts an Org tree to PDF with the TeX that is installed, and resolves to its bytes. After a TeX
 * error it resolves to nothing, and `file` has the error at its place in the Org text.
 *
 * Rejects with a `ProgramError` if there is no TeX or the time is up, and with the TeX error if there
 * is no `file`.
 */
export async function toPdf(
  tree: Parameters<typeof toLatexDocument>[0],
  options: PdfOptions = {}
): Promise<Uint8Array | undefined> {
  const {file, allowDangerousLatex, timeLimit, signal, now} = options
  const {images, imageName} = collectImages(options)
  const latex = toLatexDocument(tree, {
    ...options,
    latexCode: codePackageOf(options),
    imageName,
    bibliographyName
  })

  return withScratchFolder(async (scratch) => {
    writeFileSync(join(scratch, `${JOB}.tex`), latex.value)
    for (const [name, bytes] of images) writeFileSync(join(scratch, name), bytes)
    for (const {name, text} of latex.bibliographies) writeFileSync(join(scratch, name), text)
    // A trusted document may use the files beside it. A stranger's could hold a `graphicx.sty`.
    const folder =
      allowDangerousLatex && file?.path ? dirname(resolve(file.cwd, file.path)) : scratch
    const run = await typeset({engine: latex.engine, scratch, folder, timeLimit, signal, now})

    const pdf = join(scratch, `${JOB}.pdf`)
    if (run.failure === undefined && existsSync(pdf)) {
      // All long lines of a block have the same place.
      const overflowing = new Set<number | undefined>()
      for (const {ruleId, reason, line, text} of warningsIn(run.log)) {
        const place = latex.placeOf(line, text)
        if (ruleId === 'overflow' && overflowing.has(place?.line)) continue
        if (ruleId === 'overflow') overflowing.add(place?.line)
        report(file, {source, ruleId, reason, place})
      }
      return readFileSync(pdf)
    }
    const error = firstErrorIn(run.log)
    const reason = `${latex.engine} has failed: ${error?.reason ?? run.failure ?? 'it made no page'}`
    const place = error && latex.placeOf(error.line, error.text)
    if (!file) throw Object.assign(new Error(reason), {place})
    return report(file, {source, ruleId: 'tex-error', reason, place, fatal: true})
  })
}
