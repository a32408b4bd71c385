export { default as queueTick } from 'queue-tick'
