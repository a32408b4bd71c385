export const TRANSFORMING = ['transform', 'passThrough']
export const READING = ['readable', 'array', 'duplex', ...TRANSFORMING]
export const WRITING = ['writable', 'duplex', ...TRANSFORMING]

export const CLASSES = {
  readable: 'Readable',
  writable: 'Writable',
  duplex: 'Duplex',
  transform: 'Transform',
  passThrough: 'PassThrough'
}
