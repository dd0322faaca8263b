// One frame of a chain of joints: each gets its world matrix and the inverse, and moves a mesh.
import { Matrix4 } from "three/src/math/Matrix4.js";
import { Vector3 } from "three/src/math/Vector3.js";

export function prepare(): () => unknown {
  const joints = Array.from({ length: 1000 }, (_, index) =>
    new Matrix4()
      .makeRotationAxis(new Vector3(1, index % 7, index % 3).normalize(), 0.1 + index / 500)
      .setPosition(0.5, index / 1000, -0.25),
  );
  const mesh = Array.from({ length: 4 }, (_, index) => new Vector3(index + 0.5, 1.25, -0.75));
  return () => {
    const world = new Matrix4();
    const inverse = new Matrix4();
    const vertex = new Vector3();
    const centre = new Vector3();
    joints.forEach((joint) => {
      inverse.copy(world.multiply(joint)).invert();
      mesh.forEach((point) => centre.add(vertex.copy(point).applyMatrix4(inverse)));
    });
    return centre.toArray();
  };
}
