import { write } from 'node:fs'
import { type FileHandle, open, rename, rm } from 'node:fs/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'
import { Writable } from '@x/streams'
import type { Target } from './target.js'

/** A pipe that we share with others may be set to refuse a write while it is full. */
function writeTo(fd: number, bytes: Buffer, offset: number): Promise<{ bytesWritten: number }> {
  return promisify(write)(fd, bytes, offset).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'EAGAIN') throw error
    return sleep(1, { bytesWritten: 0 })
  })
}

function join(batch: string[] | Buffer[]): Buffer {
  if (typeof batch[0] === 'string') return Buffer.from(batch.join(''))
  return batch.length === 1 ? batch[0] : Buffer.concat(batch as Buffer[])
}

/** Writes text or bytes to a file, in batches. A draft takes its place only when it is whole. */
export class FileSink extends Writable<string | Uint8Array> {
  bytesWritten = 0
  batches = 0
  lastBatch: Buffer = Buffer.alloc(0)
  /** True once all of the text is in its place. */
  isComplete = false
  private file: FileHandle | null = null

  constructor(private readonly target: Target) {
    super()
  }

  override async _open(): Promise<void> {
    const { path, descriptor, draft, mode } = this.target
    if (descriptor !== undefined) return
    this.file = await (draft ? open(draft, 'wx', mode) : open(path, 'a'))
    if (mode !== undefined) await this.file.chmod(mode)
  }

  override async _writev(batch: string[] | Buffer[]): Promise<void> {
    const bytes = join(batch)
    // A write may take only some of the bytes, as on a disk that is about to be full.
    for (let offset = 0; offset < bytes.length; ) {
      const { bytesWritten } = await (this.file?.write(bytes, offset) ??
        writeTo(this.target.descriptor as number, bytes, offset))
      offset += bytesWritten
      this.bytesWritten += bytesWritten
    }
    this.batches++
    this.lastBatch = bytes
  }

  override async _destroy(): Promise<void> {
    const { path, draft } = this.target
    try {
      await this.file?.close()
      if (draft && this.writableFinished) await rename(draft, path)
      this.isComplete = this.writableFinished
    } finally {
      if (draft && this.file && !this.isComplete) await rm(draft, { force: true })
    }
  }
}
