/** Programs are plain data, drawn with dice and shrunk by cutting parts out. */
import fc from 'fast-check'

export class Dice {
  constructor(random) {
    this.random = random
  }

  upTo(max) {
    return this.random.nextInt(0, max)
  }

  chance(percent) {
    return this.upTo(99) < percent
  }

  pick(choices) {
    return choices[this.upTo(choices.length - 1)]
  }

  list(length, draw) {
    const items = []
    while (items.length < length) items.push(draw())
    return items
  }
}

/** These say which rules a program keeps to, so they are never cut out. */
const TRAITS = ['portable']

/** Every value that is `value` with one part cut out or one number lowered, big cuts first. */
function* simpler(value) {
  if (typeof value === 'number') {
    if (value > 1) yield value >> 1
    if (value > 0 && value < 20) yield value - 1
  } else if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) yield value.toSpliced(index, 1)
    for (let index = 0; index < value.length; index++) {
      for (const item of simpler(value[index])) yield value.with(index, item)
    }
  } else if (typeof value === 'object') {
    for (const key in value) {
      const { [key]: _, ...rest } = value
      if (!TRAITS.includes(key) && value[key] !== undefined) yield rest
    }
    for (const key in value) for (const part of simpler(value[key])) yield { ...value, [key]: part }
  }
}

/** Nested `fc.record`s would take longer to draw a program than it takes to run. */
class Drawn extends fc.Arbitrary {
  constructor(draw) {
    super()
    this.draw = draw
  }

  generate(random) {
    return new fc.Value(this.draw(random), undefined)
  }

  canShrinkWithoutContext() {
    return true
  }

  shrink(program) {
    return new fc.Stream(simpler(program)).map((smaller) => new fc.Value(smaller, undefined))
  }
}

export const drawnBy = (draw) => new Drawn(draw)
