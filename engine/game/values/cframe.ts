import { listNumbers, Vector3 } from "./vector3.js";

const NO_ROTATION = [1, 0, 0, 0, 1, 0, 0, 0, 1];
const UP = new Vector3(0, 1, 0);
/** Below this, a direction is rounding error. */
const NEGLIGIBLE = 1e-12;

/** An immutable position and rotation. The matrix is listed by rows; its columns are right, up and back. */
export class CFrame {
  constructor(
    readonly position = new Vector3(),
    readonly matrix: readonly number[] = NO_ROTATION,
  ) {}

  static fromColumns(position: Vector3, right: Vector3, up: Vector3, back: Vector3): CFrame {
    return new CFrame(position, [right.x, up.x, back.x, right.y, up.y, back.y, right.z, up.z, back.z]);
  }

  static fromAxisAngle(axis: Vector3, angle: number): CFrame {
    if (axis.magnitude === 0) return new CFrame();
    const { x, y, z } = axis.unit;
    const [sine, cosine] = [Math.sin(angle), Math.cos(angle)];
    const column = (along: number, basis: Vector3): Vector3 =>
      basis
        .scale(cosine)
        .add(new Vector3(x, y, z).cross(basis).scale(sine))
        .add(new Vector3(x, y, z).scale(along * (1 - cosine)));
    const [right, back] = [new Vector3(1, 0, 0), new Vector3(0, 0, 1)];
    return CFrame.fromColumns(new Vector3(), column(x, right), column(y, UP), column(z, back));
  }

  /** The product of rotations about X, Y and Z, in radians, in the given order. */
  static fromAngles(x: number, y: number, z: number, order: "XYZ" | "YXZ" = "XYZ"): CFrame {
    const about = (matrix: number[]): CFrame => new CFrame(new Vector3(), matrix);
    const { sin, cos } = Math;
    const pitch = about([1, 0, 0, 0, cos(x), -sin(x), 0, sin(x), cos(x)]);
    const yaw = about([cos(y), 0, sin(y), 0, 1, 0, -sin(y), 0, cos(y)]);
    const roll = about([cos(z), -sin(z), 0, sin(z), cos(z), 0, 0, 0, 1]);
    return (order === "XYZ" ? pitch.multiply(yaw) : yaw.multiply(pitch)).multiply(roll);
  }

  static lookAt(position: Vector3, target: Vector3, up = UP): CFrame {
    const offset = position.subtract(target);
    if (offset.magnitude === 0) return new CFrame(position);
    const back = offset.unit;
    const side = [up, new Vector3(0, 0, -back.y), UP]
      .map((candidate) => candidate.cross(back))
      .find((candidate) => candidate.magnitude > NEGLIGIBLE);
    const right = (side ?? back).unit;
    return CFrame.fromColumns(position, right, back.cross(right), back);
  }

  /** The position, then the matrix. */
  get components(): number[] {
    const { x, y, z } = this.position;
    const m = this.matrix;
    return [x, y, z, m[0], m[1], m[2], m[3], m[4], m[5], m[6], m[7], m[8]];
  }

  column(index: number): Vector3 {
    return new Vector3(this.matrix[index], this.matrix[index + 3], this.matrix[index + 6]);
  }

  at(position: Vector3): CFrame {
    return new CFrame(position, this.matrix);
  }

  rotate({ x, y, z }: Vector3): Vector3 {
    const m = this.matrix;
    return new Vector3(m[0] * x + m[1] * y + m[2] * z, m[3] * x + m[4] * y + m[5] * z, m[6] * x + m[7] * y + m[8] * z);
  }

  transform(point: Vector3): Vector3 {
    return this.rotate(point).add(this.position);
  }

  multiply(other: CFrame): CFrame {
    const column = (index: number): Vector3 => this.rotate(other.column(index));
    return CFrame.fromColumns(this.transform(other.position), column(0), column(1), column(2));
  }

  inverse(): CFrame {
    const m = this.matrix;
    const transposed = new CFrame(new Vector3(), [m[0], m[3], m[6], m[1], m[4], m[7], m[2], m[5], m[8]]);
    return transposed.at(transposed.rotate(this.position).scale(-1));
  }

  /** Along a straight line, and turning the short way at a constant rate. */
  lerp(goal: CFrame, fraction: number): CFrame {
    if (fraction === 0) return this;
    if (fraction === 1) return goal;
    const position = this.position.lerp(goal.position, fraction);
    if (this.matrix === goal.matrix) return this.at(position);
    const { axis, angle } = this.inverse().multiply(goal).toAxisAngle();
    return this.multiply(CFrame.fromAxisAngle(axis, angle * fraction)).at(position);
  }

  /** The angle is from 0 to pi. */
  toAxisAngle(): { axis: Vector3; angle: number } {
    const m = this.matrix;
    // Each row is the quaternion (x, y, z, w) times one of its own components. The largest multiple is the most exact.
    const rows = [
      [1 + m[0] - m[4] - m[8], m[1] + m[3], m[2] + m[6], m[7] - m[5]],
      [m[1] + m[3], 1 - m[0] + m[4] - m[8], m[5] + m[7], m[2] - m[6]],
      [m[2] + m[6], m[5] + m[7], 1 - m[0] - m[4] + m[8], m[3] - m[1]],
      [m[7] - m[5], m[2] - m[6], m[3] - m[1], 1 + m[0] + m[4] + m[8]],
    ];
    const best = [0, 1, 2].reduce((chosen, index) => (rows[index][index] > rows[chosen][chosen] ? index : chosen), 3);
    const [x, y, z, w] = rows[best];
    const vector = new Vector3(x, y, z).scale(w < 0 ? -1 : 1);
    if (vector.magnitude === 0) return { axis: new Vector3(1, 0, 0), angle: 0 };
    return { axis: vector.unit, angle: 2 * Math.atan2(vector.magnitude, Math.abs(w)) };
  }

  /** The inverse of `fromAngles`. Where two axes line up, the turn about Z is taken as zero. */
  toAngles(order: "XYZ" | "YXZ" = "XYZ"): [number, number, number] {
    const m = this.matrix;
    const angle = (sine: number, cosine: number): number => Math.atan2(sine + 0, cosine) + 0;
    if (order === "XYZ") {
      const cosine = Math.hypot(m[0], m[1]);
      if (cosine < NEGLIGIBLE) return [angle(m[7], m[4]), angle(m[2], cosine), 0];
      return [angle(-m[5], m[8]), angle(m[2], cosine), angle(-m[1], m[0])];
    }
    const cosine = Math.hypot(m[3], m[4]);
    if (cosine < NEGLIGIBLE) return [angle(-m[5], cosine), angle(-m[6], m[0]), 0];
    return [angle(-m[5], cosine), angle(m[2], m[8]), angle(m[3], m[4])];
  }

  toString(): string {
    return listNumbers(this.components);
  }
}

/** The rotation of a quaternion of any length. */
export function fromQuaternion(x: number, y: number, z: number, w: number): CFrame {
  const axis = new Vector3(x, y, z);
  return CFrame.fromAxisAngle(axis, 2 * Math.atan2(axis.magnitude, w));
}
