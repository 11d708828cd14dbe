import Default, { Point as Spot, type Size } from "./geometry"
export * from "./more"

export interface Shape<T = {}> extends Base<T>, geometry.Sized {
  readonly name?: string
  area(unit: "cm" | "m"): number,
  (scale: number): Shape
  new (size: Size): Shape
  [key: string]: unknown
  get: () => void
}

export type Unwrap<T> = T extends Promise<infer U>
  ? U
  : T extends () => infer R ? R : never
type Options = { deep: boolean; visit(node: Spot): void }
export const enum Corner { Round = 1 << 2, "Cut-off" }

@Component({ template: `<p>${"}"}</p>` })
export default abstract class Box<T> extends mix(Base) implements Shape<T> {
  static #count = new Map<string, number>()
  @Input() protected label!: string
  onClick = async (event: Event): Promise<void> => {}
  static { Box.#count.clear() }
  constructor(private readonly width: number, height = 1) { super() }
  get size(): { w: number } { return { w: 1 } }
  set size(value) {}
  abstract draw(): asserts this is Shape
  async *[Symbol.asyncIterator]() {}
  static
  delete<K extends keyof T>(key: K) {}
}

export function scale(by: number): Shape
export function scale(by: string): Shape;
export function scale(by: any) { return by < 1 ? /[{]/ : by / 2 }
export const grow = <T,>(shape: T, by = 2): T => shape, limit: number = 3
let { a, b } = load(), type = 1
type = 2
declare namespace geometry.solid { function volume(): number }
declare module "other" { const version: string }
export { type }
