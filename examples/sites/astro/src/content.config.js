import {defineCollection} from 'astro:content'
import orga from 'orga-site/astro'

export const collections = {
  notes: defineCollection({loader: orga({folder: '../notes', base: '/notes/'})})
}
