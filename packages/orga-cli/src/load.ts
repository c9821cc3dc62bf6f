import {createRequire} from 'node:module'

/**
 * Loads a module by its name, or by its path from this folder. Where Node can `require` ES modules,
 * that loads many small ones faster than `import` does.
 */
export const load = async <Module>(path: string): Promise<Module> =>
  Reflect.get(process.features, 'require_module')
    ? createRequire(import.meta.url)(path)
    : import(path)
