// The kinds of stream, in groups that each play in one process.
//
// A kind has a function for each place in a pipeline that it can take, which gives:
//   stream               the stage
//   send, finish         (first) has its peer send a chunk, and end
//   box                  (last) what has arrived; with a `state` if a peer can tell a whole from a part
//   decode               undoes what it does to the bytes
//   holdsBack, needsAll  it gives nothing before its end; and then nothing that shows a part
//   fail                 fails it; by default its `destroy`
//   leave, stall, late   has its peer leave; stop reading; provoke an error after the end
//   onJoined             runs in the tick in which the stages are joined
//   isReleased           true once it is let go; by default its `destroyed`
//   answer, useAfterEnd  `{ act, check }`: what must still work after a failure; after its own end
import { libraries, system, web } from './local.js'
import { http1, http2Streams, sockets } from './network.js'

export const GROUPS = { sockets, http1, http2: http2Streams, system, libraries, web }
