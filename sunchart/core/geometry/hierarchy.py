"""Balanced trees of boxes, so that a far district is dismissed at one look.

Node 1 is the root, and node `k` has the children 2k and 2k + 1. The second half of the nodes are the leaves. Of `n`
things in spatial order, leaf `j` of `2**levels` holds those from `j * n >> levels` up to the next leaf's first.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from sunchart.core.arrays import Floats, Ints, read_only
from sunchart.core.compiled import compiled

Indices = NDArray[np.int32]


class Hierarchy(NamedTuple):
    box_m: Floats  # west, south, east, north, top; an empty node's top is −∞
    leaf_part: Ints


def hierarchy_of(low_m: Floats, high_m: Floats) -> Hierarchy:
    """One part in each leaf, at most."""
    levels = max(len(low_m) - 1, 0).bit_length()
    order, box_m = ordered_tree(np.c_[low_m[:, :2], high_m], levels)
    leaf_part = np.zeros(2**levels, np.int64)
    leaf_part[np.diff(leaf_starts(len(order), levels)) > 0] = order
    return Hierarchy(read_only(box_m), read_only(leaf_part))


def leaf_starts(count: int, levels: int) -> Ints:
    return np.arange(2**levels + 1) * count >> levels


@compiled
def triangle_boxes_m(vertices_m: Floats, triangles: Indices) -> Floats:
    boxes_m = np.empty((len(triangles), 5))
    for i in range(len(triangles)):
        a, b, c = triangles[i, 0], triangles[i, 1], triangles[i, 2]
        for axis in range(3):
            boxes_m[i, 2 + axis] = max(vertices_m[a, axis], vertices_m[b, axis], vertices_m[c, axis])
        for axis in range(2):
            boxes_m[i, axis] = min(vertices_m[a, axis], vertices_m[b, axis], vertices_m[c, axis])
    return boxes_m


@compiled
def ordered_tree(boxes_m: Floats, levels: int) -> tuple[Ints, Floats]:
    """An order in which halves, quarters and so on are each compact, and the tree's boxes."""
    count, leaves = len(boxes_m), 1 << levels
    order, centres_m = np.arange(count), np.empty((count, 2))
    for i in range(count):
        centres_m[i, 0], centres_m[i, 1] = boxes_m[i, 0] + boxes_m[i, 2], boxes_m[i, 1] + boxes_m[i, 3]
    for level in range(levels):
        for piece in range(1 << level):
            first, end = piece * count >> level, (piece + 1) * count >> level
            _halve(centres_m, order, first, (2 * piece + 1) * count >> (level + 1), end)
    tree_m = np.empty((2 * leaves, 5))
    for node in range(2 * leaves - 1, -1, -1):
        for side in range(5):
            tree_m[node, side] = np.inf if side < 2 else -np.inf
        if node >= leaves:
            for i in range((node - leaves) * count >> levels, (node - leaves + 1) * count >> levels):
                _widen(tree_m, node, boxes_m, order[i])
        elif node:
            _widen(tree_m, node, tree_m, 2 * node)
            _widen(tree_m, node, tree_m, 2 * node + 1)
    return order, tree_m


@compiled
def _widen(tree_m: Floats, node: int, boxes_m: Floats, box: int) -> None:
    for side in range(5):
        old_m, new_m = tree_m[node, side], boxes_m[box, side]
        tree_m[node, side] = min(old_m, new_m) if side < 2 else max(old_m, new_m)


@compiled
def _halve(centres_m: Floats, order: Ints, first: int, middle: int, end: int) -> None:
    """Cut a run across its longer side, by Hoare's selection."""
    west_m, south_m, east_m, north_m = np.inf, np.inf, -np.inf, -np.inf
    for i in range(first, end):
        west_m, east_m = min(west_m, centres_m[i, 0]), max(east_m, centres_m[i, 0])
        south_m, north_m = min(south_m, centres_m[i, 1]), max(north_m, centres_m[i, 1])
    axis, low, high = int(north_m - south_m > east_m - west_m), first, end - 1
    while low < high:
        pivot_m, i, j = centres_m[low + (high - low) * 5 // 13, axis], low, high
        while i <= j:
            while centres_m[i, axis] < pivot_m:
                i += 1
            while centres_m[j, axis] > pivot_m:
                j -= 1
            if i <= j:
                order[i], order[j] = order[j], order[i]
                for each in range(2):
                    centres_m[i, each], centres_m[j, each] = centres_m[j, each], centres_m[i, each]
                i, j = i + 1, j - 1
        if middle <= j:
            high = j
        elif middle >= i:
            low = i
        else:
            break
