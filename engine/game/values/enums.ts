/** One choice of an enum. There is one object for each, so items serve as table keys. */
export class EnumItem {
  /** @internal */
  constructor(
    readonly type: EnumType,
    readonly name: string,
    readonly value: number,
  ) {}

  toString(): string {
    return `Enum.${this.type.name}.${this.name}`;
  }
}

export class EnumType {
  readonly items: readonly EnumItem[];

  constructor(
    readonly name: string,
    values: Readonly<Record<string, number>>,
  ) {
    this.items = Object.entries(values).map(([itemName, value]) => new EnumItem(this, itemName, value));
  }

  /** The item that is, or has as its name or value, the given key. */
  find(key: unknown): EnumItem | undefined {
    return this.items.find((item) => item === key || item.name === key || item.value === key);
  }
}

// prettier-ignore
const STANDARD_ENUMS: Readonly<Record<string, Readonly<Record<string, number>>>> = {
  AnimationPriority: { Core: 1000, Idle: 0, Movement: 1, Action: 2, Action2: 3, Action3: 4, Action4: 5 },
  PoseEasingStyle: { Linear: 0, Constant: 1, Elastic: 2, Cubic: 3, Bounce: 4, CubicV2: 5 },
  PoseEasingDirection: { In: 0, Out: 1, InOut: 2 },
  Axis: { X: 0, Y: 1, Z: 2 },
  NormalId: { Right: 0, Top: 1, Back: 2, Left: 3, Bottom: 4, Front: 5 },
  FormFactor: { Symmetric: 0, Brick: 1, Plate: 2, Custom: 3 },
  PartType: { Ball: 0, Block: 1, Cylinder: 2 },
  SurfaceType: { Smooth: 0, Glue: 1, Weld: 2, Studs: 3, Inlet: 4, Universal: 5, Hinge: 6, Motor: 7 },
  Material: {
    Plastic: 256, SmoothPlastic: 272, Neon: 288, Wood: 512, WoodPlanks: 528, Marble: 784, Slate: 800, Concrete: 816,
    Granite: 832, Brick: 848, CorrodedMetal: 1040, DiamondPlate: 1056, Foil: 1072, Metal: 1088, Grass: 1280,
    Sand: 1296, Fabric: 1312, Ice: 1536, Glass: 1568,
  },
};

/** The global `Enum` of one game. */
export class Enums {
  readonly types = new Map<string, EnumType>();

  constructor() {
    for (const [name, values] of Object.entries(STANDARD_ENUMS)) this.define(name, values);
  }

  define(name: string, values: Readonly<Record<string, number>>): void {
    if (this.types.has(name)) throw new Error(`the enum ${name} has been declared already`);
    this.types.set(name, new EnumType(name, values));
  }
}
