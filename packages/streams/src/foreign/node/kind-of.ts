/** Adds the kinds of stream that only Node has. They are told by shape, which loads no module. */
import { kindOf as portableKindOf } from '../kind-of.js'
import { LegacyStatus } from '../kinds/legacy.js'
import { ForeignStatus } from '../kinds/standard.js'
import { StreamxStatus } from '../kinds/streamx.js'
import type { AnyStream } from '../shape.js'
import { IncomingStatus, isIncomingMessage } from './http-incoming.js'
import { isOutgoingMessage, OutgoingStatus } from './http-outgoing.js'
import { Http2RequestStatus } from './http2-request.js'
import { Http2ResponseStatus, isBodiless } from './http2-response.js'
import { Http2StreamStatus, isHttp2Message, isHttp2Stream } from './http2-stream.js'
import { isSocket, SocketStatus } from './socket.js'
import { isStdio, StdioStatus } from './stdio.js'
import { transformOf } from './transform.js'

type Kind<Stream> = new (stream: Stream) => ForeignStatus

const TRANSFORMS = new Map<Kind<AnyStream>, Kind<AnyStream>>(
  [ForeignStatus, LegacyStatus, StreamxStatus].map((kind) => [kind, transformOf(kind)])
)

function nodeKindOf(stream: AnyStream): Kind<never> | null {
  if (isStdio(stream)) return StdioStatus
  if (isSocket(stream)) return SocketStatus
  if (isIncomingMessage(stream)) return IncomingStatus
  if (isOutgoingMessage(stream)) return OutgoingStatus
  if (isBodiless(stream)) return Http2ResponseStatus
  if (isHttp2Stream(stream)) return Http2StreamStatus
  if (!isHttp2Message(stream)) return null
  return stream._readableState ? Http2RequestStatus : Http2ResponseStatus
}

export function kindOf(stream: AnyStream): Kind<AnyStream> {
  const kind = (nodeKindOf(stream) as Kind<AnyStream> | null) ?? portableKindOf(stream)
  return ('_transform' in stream && TRANSFORMS.get(kind)) || kind
}
