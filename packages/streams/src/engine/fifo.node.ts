export { default as FIFO } from 'fast-fifo'
