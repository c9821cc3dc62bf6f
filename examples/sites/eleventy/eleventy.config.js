import orga from 'orga-site/eleventy'

export default function (config) {
  config.addPlugin(orga, {folder: '../notes'})
  config.addGlobalData('layout', 'note.njk')
  return {dir: {input: '../notes', includes: '../eleventy/_includes', output: 'dist'}}
}
