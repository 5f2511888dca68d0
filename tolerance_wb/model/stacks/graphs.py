"""The one piece of graph theory that the search for chains needs."""

from collections.abc import Mapping


def on_a_way(graph: Mapping[int, set[int]], start: int, goal: int) -> set[int]:
    """The nodes of all the paths between two that meet no node twice: those that are biconnected
    with an edge from the one to the other.

    >>> sorted(on_a_way({0: {1}, 1: {0, 2, 3, 4}, 2: {1}, 3: {1, 4}, 4: {1, 3}}, 0, 2))
    [0, 1, 2]
    """
    if goal not in graph:
        return set()
    order, lowest, parent = {start: 0, goal: 1}, {start: 0, goal: 1}, {goal: start}
    stack = [(goal, iter(graph[goal] & graph.keys()))]
    while stack:
        node, onward = stack[-1]
        reached = next(onward, None)
        if reached is None:
            stack.pop()
            lowest[parent[node]] = min(lowest[parent[node]], lowest[node])
        elif reached in order:
            lowest[node] = min(lowest[node], order[reached])
        else:
            order[reached] = lowest[reached] = len(order)
            parent[reached] = node
            stack.append((reached, iter(graph[reached] & graph.keys())))
    found = {start, goal}
    for node in list(order)[2:]:
        if parent[node] in found and lowest[node] < order[parent[node]]:
            found.add(node)
    return found
