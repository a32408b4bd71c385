// What the three package.json files say about the entries.
import { ENTRIES } from '../entries.js'

/**
 * @typedef {object} Entry
 * @property {string} name
 * @property {import('../entries.js').Builds} builds
 * @property {string} subpath Where a manifest offers it.
 * @property {string} dist Where that manifest finds its files.
 */

/**
 * @param {string} folder
 * @param {string} dist
 * @returns {Entry[]}
 */
function entriesAt(folder, dist, prefix = '.') {
  return Object.entries(ENTRIES[folder]).map(([name, builds]) => ({
    name,
    builds,
    subpath: name === 'index' ? prefix : `${prefix}/${name}`,
    dist
  }))
}

/**
 * The conditions that lead to an entry's code. Their order counts.
 * @param {Entry} entry
 */
function codeOf({ name, builds, dist }) {
  /** @param {string} folder */
  const forRuntimes = (folder) => ({
    import: `${folder}/${name}.mjs`,
    require: `${folder}/${name}.cjs`
  })
  /** @param {string} folder */
  const forBundlers = (folder) => ({
    module: `${dist}/${folder}/${name === 'index' ? 'main' : name}.js`
  })
  const node = { ...forBundlers('esm-node'), ...forRuntimes(dist) }
  const portable = forRuntimes(`${dist}/portable`)
  return {
    // Bare also says `node`.
    both: { bare: portable, node, ...forBundlers('esm'), ...portable },
    node,
    single: { ...forBundlers('esm'), ...forRuntimes(dist) },
    alias: forRuntimes(dist)
  }[builds]
}

/** @param {Entry} entry */
const typesOf = ({ name, dist }) => ({
  import: `${dist}/${name}.d.mts`,
  require: `${dist}/${name}.d.cts`
})

/**
 * @param {Entry[]} entries
 * @param {string[]} imported The entries of the streams that the package's own files ask for.
 */
function fieldsFor(entries, imported) {
  const imports = imported.map((name) => [
    name === 'index' ? '#main' : `#${name}`,
    codeOf(/** @type {Entry} */ (entries.find((entry) => entry.name === name)))
  ])
  const exports = entries.map((entry) => [
    entry.subpath,
    { types: typesOf(entry), ...codeOf(entry) }
  ])
  // For the compilers that do not read `exports`.
  const typePaths = entries
    .filter(({ subpath }) => subpath !== '.')
    .map((entry) => [entry.subpath.slice(2), [typesOf(entry).require]])
  return {
    exports: {
      ...Object.fromEntries(exports),
      './package': './package.json',
      './package.json': './package.json'
    },
    imports: imports.length > 0 ? Object.fromEntries(imports) : undefined,
    typesVersions: { '*': { package: ['./package.json'], ...Object.fromEntries(typePaths) } }
  }
}

/** The fields of each manifest, by its folder. A git URL installs the root, so that offers all. */
export const FIELDS = {
  'packages/streams': fieldsFor(entriesAt('packages/streams', './dist'), ['index']),
  'packages/compat': fieldsFor(entriesAt('packages/compat', './dist'), []),
  '.': fieldsFor(
    [
      ...entriesAt('packages/streams', './packages/streams/dist'),
      ...entriesAt('packages/compat', './dist/compat', './compat')
    ],
    ['index', 'internal']
  )
}

/**
 * The text of a package.json, with `fields` in the place of its own.
 * @param {string} text
 * @param {object} fields
 */
export const withFields = (text, fields) =>
  `${JSON.stringify({ ...JSON.parse(text), ...fields }, null, 2)}\n`
