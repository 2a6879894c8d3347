"""Pictures whose marks a page turns on and off, since any two may be set side by side.

All parts are drawn marked, and each is wrapped in a group. The style sheet takes the mark off a
group that the script has not chosen.
"""

import re

from pybridge.dependency.graph import DependencyGraph
from pybridge.draw.graphs import graph_picture
from pybridge.draw.svg import MARK
from pybridge.draw.trees import tree_picture
from pybridge.tree import Tree

# A constituent is a box, a label and branches. A word comes first, and then its link.
_CONSTITUENT = re.compile(r"<rect .*?<path [^>]*/>")
_WORD = f'<text x="[^"]*" y="[^"]*" fill="{MARK}"'
_LINK = re.compile(f"{_WORD}.*?(?={_WORD}|</svg>)")


def parted_picture(item: Tree | DependencyGraph) -> str:
    """``item`` with a group for each of its ``constituents()``, or each of its words, in order."""
    if isinstance(item, Tree):
        part, picture = _CONSTITUENT, tree_picture(item, item.constituents())
    else:
        part, picture = _LINK, graph_picture(item, range(len(item) + 1))
    return part.sub(r'<g class="part">\g<0></g>', picture)
