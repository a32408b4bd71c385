import { mkdir, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { pipelinePromise, type Source, Writable } from '@x/streams'
import { fixedChunks } from '@x/streams/stages'

/** Writes each chunk to a file in a new folder, and removes the folder unless it finishes. */
class ChunkFolder extends Writable<Uint8Array> {
  readonly files: string[] = []
  private isOurs = false

  constructor(private readonly folder: string) {
    super()
  }

  override async _open(): Promise<void> {
    // Fails if the folder exists, so that nobody else's files can be removed.
    await mkdir(this.folder)
    this.isOurs = true
  }

  override async _write(chunk: Uint8Array): Promise<void> {
    const file = join(this.folder, String(this.files.length).padStart(8, '0'))
    await writeFile(file, chunk)
    this.files.push(file)
  }

  /** Runs after the write in flight, so no file can appear once the folder is gone. */
  override async _destroy(): Promise<void> {
    if (this.isOurs && !this.writableFinished) await rm(this.folder, { recursive: true })
  }
}

/** Stores `bytes` in the new `folder`, and resolves to the files in order: all of them, or none. */
export async function store(
  bytes: Source,
  folder: string,
  { chunkSize, signal }: { chunkSize: number; signal?: AbortSignal }
): Promise<string[]> {
  const chunks = new ChunkFolder(folder)
  await pipelinePromise(bytes, fixedChunks(chunkSize), chunks, { signal })
  return chunks.files
}
