import { jsonLines, map } from '@x/streams/stages'

export default () => [jsonLines(), map((number) => 2 * number)]
