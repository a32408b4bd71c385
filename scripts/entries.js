// The one list of the packages' entries. The build and the three package.json files follow it:
// after a change, run `npm run exports:update`.

/**
 * Which builds an entry has.
 * - `both`: one for Node and a portable one.
 * - `node`: only the one for Node.
 * - `single`: the one build of a package that has no variants.
 * - `alias`: none. It hands on a part of the main entry, from whichever build holds that.
 * @typedef {'both' | 'node' | 'single' | 'alias'} Builds
 */

/**
 * The entry `name` is built from `src/name/index.ts`, and `index` from `src/index.ts`.
 * @type {Record<string, Record<string, Builds>>}
 */
export const ENTRIES = {
  'packages/streams': {
    index: 'both',
    errors: 'alias',
    stages: 'both',
    parallel: 'node',
    debug: 'both',
    watch: 'both',
    internal: 'both'
  },
  'packages/compat': {
    index: 'single',
    web: 'single'
  }
}
