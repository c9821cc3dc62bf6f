import type {Data as UnistData, Node as UnistNode} from 'unist'
import type {Raws} from './raws.js'

/** What plugins attach to nodes. Add fields by module augmentation. */
export interface Data extends UnistData {}

/** What every node has. */
export interface Node extends UnistNode {
  data?: Data
  raws?: Raws
}

export interface Literal extends Node {
  value: string
}
