// Goals, as lib/Game/Goal.h has them. `owns` says of a cell whether the player has it.

function reachedFrom(starts, edges, owns) {
  const reached = new Set(starts.filter(owns));
  for (const cell of reached) {
    for (const next of edges[cell]) if (owns(next)) reached.add(next);
  }
  return reached;
}

function connects({ sources, targets, edges }, owns) {
  const reached = reachedFrom(sources, edges, owns);
  return targets.some((cell) => reached.has(cell));
}

function hasGroup({ edges, regions, count }, owns) {
  const seen = new Set();
  return regions.flat().some((start) => {
    if (seen.has(start) || !owns(start)) return false;
    const group = reachedFrom([start], edges, owns);
    for (const cell of group) seen.add(cell);
    return regions.filter((region) => region.some((cell) => group.has(cell))).length >= count;
  });
}

export function blocks(goal, owns) {
  return !meets(goal, (cell) => !owns(cell));
}

const termTests = {
  sets: (term, owns) => term.sets.some((set) => set.every(owns)),
  path: connects,
  cut: (term, owns) => !connects(term, (cell) => !owns(cell)),
  group: hasGroup,
  atLeast: (term, owns) => term.parts.filter((part) => meets(part, owns)).length >= term.count,
  blocking: (term, owns) => blocks(term.parts[0], owns),
};

export function meets(goal, owns) {
  return goal.some((term) => termTests[term.kind](term, owns));
}

/** Drops each of `cells` in turn that `suffice` can do without, given `others`. */
export function fewestOf(cells, suffice, others = () => false) {
  const kept = new Set(cells);
  const owns = (cell) => kept.has(cell) || others(cell);
  for (const cell of cells) {
    kept.delete(cell);
    if (!suffice(owns)) kept.add(cell);
  }
  return [...kept];
}
