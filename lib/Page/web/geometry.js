// Points are [x, y], in the units of the picture. A spot has a center, and may have a tile or a route.

const distance = ([x, y], [u, v]) => Math.hypot(x - u, y - v);
const between = ([x, y], [u, v], share) => [x + (u - x) * share, y + (v - y) * share];

function distanceToSegment(point, from, to) {
  const along = (point[0] - from[0]) * (to[0] - from[0]) + (point[1] - from[1]) * (to[1] - from[1]);
  const share = Math.min(Math.max(along / (distance(from, to) ** 2 || 1), 0), 1);
  return distance(point, between(from, to, share));
}

export function distanceToSpot(point, { center, route }) {
  if (!route) return distance(point, center);
  return Math.min(...route.slice(1).map((to, at) => distanceToSegment(point, route[at], to)));
}

/** The index of the least of `numbers`. */
export const placeOfLeast = (numbers) =>
  numbers.reduce((best, number, at) => (number < numbers[best] ? at : best), 0);

/** Without the part that its first vertex hides. */
function leavingVertex(route) {
  const radius = 15;
  const outside = route.findIndex((point) => distance(point, route[0]) > radius);
  if (outside < 0) return route;
  return [
    between(route[0], route[outside], radius / distance(route[0], route[outside])),
    ...route.slice(outside),
  ];
}

function pointOn(route, share) {
  const at = Math.floor(share * (route.length - 1));
  return between(route[at], route[at + 1], share * (route.length - 1) - at);
}

/** Gives each edge a center where no other crosses it, and ends it at the rim of its vertices. */
export function withCenters(spots) {
  const mostCompared = 400;
  return spots.map((spot) => {
    if (!spot.route) return spot;
    const route = leavingVertex([...leavingVertex(spot.route)].reverse());
    const others = spots.length > mostCompared ? [] : spots.filter((other) => other !== spot);
    const points = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8].map((share) => pointOn(route, share));
    const crowding = points.map(
      (point) => -Math.min(14, ...others.map((other) => distanceToSpot(point, other))),
    );
    return { route, center: points[placeOfLeast(crowding)] };
  });
}

/** The nearest of `spots` that lies about in this direction from `start`, or else `start`. */
export function spotTowards(spots, start, [right, down]) {
  const [x, y] = spots[start].center;
  const costs = spots.map(({ center: [u, v] }) => {
    const ahead = (u - x) * right + (v - y) * down;
    const aside = Math.abs((u - x) * down - (v - y) * right);
    return ahead > 1 ? ahead + 2 * aside : Number.POSITIVE_INFINITY;
  });
  const best = placeOfLeast(costs);
  return Number.isFinite(costs[best]) ? best : start;
}

export function starAround([x, y], radius) {
  return [...Array(10).keys()].map((corner) => {
    const reach = corner % 2 === 0 ? radius : 0.45 * radius;
    return [
      x + reach * Math.sin((corner * Math.PI) / 5),
      y - reach * Math.cos((corner * Math.PI) / 5),
    ];
  });
}
