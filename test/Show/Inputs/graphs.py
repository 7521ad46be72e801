"""graphs.py NAME... draws a game on the edges of each graph, and measures the picture.

A line of output has the name, the crossings, and how many edges run through a vertex that is not
theirs. It fails if two vertices overlap, or an edge is missing or has the wrong look.
"""
import itertools
import math
import random
import subprocess
import sys
import xml.etree.ElementTree as ElementTree

SVG = "{http://www.w3.org/2000/svg}"
VERTEX_RADIUS = 12
LOOK_OF_WIDTH = {"6": "black", "7": "white", "1.6": "free"}


def complete(size):
    return list(itertools.combinations(range(size), 2))


def grid(side):
    cells = range(side * side)
    return ([(v, v + 1) for v in cells if (v + 1) % side]
            + [(v, v + side) for v in cells[:-side]])


def scattered(size, count):
    numbers = random.Random(1)
    return sorted(complete(size), key=lambda _: numbers.random())[:count]


def tree(size):
    numbers = random.Random(1)
    return [(int(numbers.random() * v), v) for v in range(1, size)]


GRAPHS = {
    **{f"K{size}": complete(size) for size in [4, 5, 6, 7, 8, 20]},
    "cycle": [(v, (v + 1) % 9) for v in range(9)],
    "grid": grid(7),
    "petersen": [edge for v in range(5)
                 for edge in [(v, (v + 1) % 5), (v, v + 5), (v + 5, (v + 2) % 5 + 5)]],
    "tree": tree(40),
    "pieces": [(0, 1), (1, 2), (0, 2), (3, 4), (4, 5), (8, 9)],
    "random": scattered(50, 100),
    "huge": grid(31),
}


def draw(edges, size):
    cells = [f'"{a}-{b}"' for a, b in edges]
    game = (f"game-ir 2; cells {' '.join(cells)}; stones black {cells[0]}; stones white {cells[1]};"
            f"schedule black; graph edges {' '.join(map(str, range(size)))}: "
            + " ".join(f"({a} {b})" for a, b in edges) + ";")
    with open("graph.ir", "w") as file:
        file.write(game)
    command = ["gamec", "show", "graph.ir", "-O0", "--emit=svg"]
    return ElementTree.fromstring(subprocess.check_output(command))


def read(picture):
    """Returns the place of each vertex, and the look and points of the line between two."""
    places = {}
    for circle, text in zip(picture, picture[1:]):
        if circle.get("r") == str(VERTEX_RADIUS):
            places[int(text.text)] = complex(float(circle.get("cx")), float(circle.get("cy")))
    vertex_at = {place: vertex for vertex, place in places.items()}
    lines = {}
    for line in picture.iter(SVG + "polyline"):
        points = [complex(*map(float, point.split(","))) for point in line.get("points").split()]
        if points[0] in vertex_at and line.get("stroke-width") in LOOK_OF_WIDTH:
            ends = vertex_at[points[0]], vertex_at[points[-1]]
            lines[ends] = LOOK_OF_WIDTH[line.get("stroke-width")], points
    return places, lines


def distance(point, start, end):
    share = min(1, max(0, ((point - start) / (end - start)).real))
    return abs(start + share * (end - start) - point)


def crossings(places, edges):
    def separates(a, b, c, d):
        return math.prod(((places[v] - places[a]) / (places[b] - places[a])).imag
                         for v in (c, d)) < 0
    return sum(len({*e, *f}) == 4 and separates(*e, *f) and separates(*f, *e)
               for e, f in itertools.combinations(edges, 2))


def run_through(places, routes):
    return sum(any(distance(places[v], *step) <= VERTEX_RADIUS
                   for v in places if v not in ends for step in zip(points, points[1:]))
               for ends, points in routes.items())


def measure(edges):
    size = max(map(max, edges)) + 1
    places, lines = read(draw(edges, size))
    assert len(set(places.values())) == size and len(lines) == len(edges)
    assert [lines[edge][0] for edge in edges] == ["black", "white"] + ["free"] * (len(edges) - 2)
    if size > 100:
        return f"longest edge {max(abs(places[a] - places[b]) for a, b in edges):.0f}"
    assert all(abs(a - b) > 2 * VERTEX_RADIUS
               for a, b in itertools.combinations(places.values(), 2))
    routes = {ends: points for ends, (_, points) in lines.items()}
    return f"{crossings(places, edges)} crossings, {run_through(places, routes)} through"


if __name__ == "__main__":
    for name in sys.argv[1:]:
        print(name, measure(GRAPHS[name]))
