import {orgFormat, toOrg} from 'orga-export'
import type {Conversion} from '../converting/convert.js'

export default function org(): Conversion {
  return {
    format: orgFormat,
    mark: '# Made by `orga export`. The next export replaces this file.\n',
    convert: (_, {selection, options}) => toOrg(selection, options)
  }
}
