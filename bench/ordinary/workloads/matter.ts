// Boxes and balls fall onto a floor and collide.
import Matter from "matter-js";

const { Bodies, Composite, Engine } = Matter;

export function prepare(): () => unknown {
  return () => {
    const engine = Engine.create();
    const bodies = Array.from({ length: 12 }, (_, index) => {
      const x = 100 + (index % 4) * 39 + index;
      const y = 370 - Math.floor(index / 4) * 40;
      return index % 3 ? Bodies.rectangle(x, y, 40, 40) : Bodies.circle(x, y, 20);
    });
    Composite.add(engine.world, bodies);
    Composite.add(engine.world, Bodies.rectangle(200, 400, 600, 20, { isStatic: true }));
    for (let frame = 0; frame < 15; frame++) Engine.update(engine, 1000 / 60);
    return bodies.map((body) => [body.position, body.angle]);
  };
}
