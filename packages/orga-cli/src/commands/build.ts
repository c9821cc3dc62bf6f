import {createBuilder} from 'orga-site'
import {EXPORT_EVAL_FLAGS, openExportEval} from '../code/flags.js'
import {defineCommand, UsageError} from '../command.js'
import {buildAndReport, SITE_FLAGS, siteOptions} from '../site/building.js'
import {tell} from '../terminal/print.js'

export default defineCommand({
  operands: 'SRC OUT',
  flags: {strict: {help: 'Fail if a link is broken'}, ...SITE_FLAGS, ...EXPORT_EVAL_FLAGS},
  async run([source, out, more], values, settings) {
    if (!source || !out || more) throw new UsageError('expected a folder to read and one to write')
    const prepare = (await openExportEval(settings))?.prepareForSite(settings)
    const options = await siteOptions(values, {...settings, ...(prepare && {prepare})})
    const {errors, broken} = await buildAndReport(createBuilder(source, out, options), source)
    if (!options.url) tell('Give --url before publishing: the feed and the sitemap need it')
    return errors === 0 && !(values.strict && broken > 0)
  }
})
