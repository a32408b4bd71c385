import { move, workerData } from 'piscina'
import { convertLines } from './bare.js'

const encoder = new TextEncoder()

const convert = (lines: string[]): unknown => move(encoder.encode(convertLines(workerData, lines)))

export const ofLines = convert

export const ofBytes = ({ buffer, length }: Uint8Array): unknown =>
  convert(Buffer.from(buffer, 0, length).toString().split('\n'))
