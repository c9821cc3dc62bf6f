import {type Entry, inheritedTags, propertyOf} from 'orga-ast'
import {stringify} from 'orga-stringify'
import {specialProperty} from 'orga-stringify/internal'
import {stampsOf} from './stamps.js'

export function categoryOf(entry: Entry): string | undefined {
  for (let owner: Entry | undefined = entry; owner; owner = owner.parent) {
    const category = propertyOf(owner.node, 'CATEGORY')
    if (category) return category
  }
  return entry.settings.properties.get('CATEGORY') ?? entry.settings.category
}

/** A special property, or one of the entry's own, by key in any letter case. */
export function entryProperty(entry: Entry, key: string): string | undefined {
  const {node, settings} = entry
  const name = key.toUpperCase()
  switch (name) {
    case 'ITEM':
    case 'TODO':
    case 'TAGS':
    case 'SCHEDULED':
    case 'DEADLINE':
    case 'CLOSED':
      return specialProperty(node, name)
    case 'LEVEL':
      return String(node.type === 'root' ? 0 : node.level)
    case 'PRIORITY':
      return specialProperty(node, name) ?? settings.priorities.default
    case 'ALLTAGS': {
      const tags = inheritedTags(entry)
      return tags.length > 0 ? `:${tags.join(':')}:` : undefined
    }
    case 'CATEGORY':
      return categoryOf(entry)
    case 'TIMESTAMP':
    case 'TIMESTAMP_IA': {
      if (node.type === 'root') return undefined
      const first = stampsOf(node, name === 'TIMESTAMP').find(({type}) => type === 'timestamp')
      return first && stringify(first)
    }
    default:
      return propertyOf(node, name)
  }
}

/** A priority is a number or a letter; either way, less is more urgent. */
export const priorityNumber = (priority: string): number =>
  /^\d+$/.test(priority) ? Number(priority) : priority.charCodeAt(0)
