// What `parallel` runs on its threads.
import { lines } from '@x/streams/stages'
import { failingAt } from './records.js'

export default function stagesFor({ data }) {
  const step = failingAt(data.faultAt)
  async function* steps(chunks) {
    for await (const chunk of chunks) yield step(chunk)
  }
  return data.split ? [lines(), steps] : steps
}
