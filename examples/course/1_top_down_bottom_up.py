"""Lesson 1: top-down against bottom-up.

A parser looks for a tree that joins the start symbol to the words. It can begin at either end,
and each choice wastes its effort in a different way.
"""

from pathlib import Path

from pybridge import Grammar, RefusalError, trace

owls = Grammar.load(Path(__file__).with_name("owls.cfg"))

# A top-down parser guesses. Its stack has what it still hopes to find, and it replaces the first
# category by the body of a rule before it looks at a word. Watch it try a determiner although the
# sentence has none. Where the column "from" is filled, it has gone back to that step.
#
# ?- load_grammar('owls.cfg', G),
#    parse_trace(G, "owls sleep", Trace, [algorithm('top-down')]),
#    print_trace(Trace).
print("== Top-down")
print(trace(owls, "owls sleep", "top-down"))

# A shift-reduce parser works bottom-up. Its stack has what it has found. It never proposes what
# the words do not support, but it builds what no sentence can use: here an NP from the noun alone,
# which strands the determiner.
#
# ?- load_grammar('owls.cfg', G),
#    parse_trace(G, "the owls sleep", Trace, [algorithm('shift-reduce'), max_steps(16)]),
#    print_trace(Trace).
print("== Bottom-up, the first steps")
print(trace(owls, "the owls sleep", "shift-reduce", max_steps=16))

# A left-corner parser takes the first word of a phrase from below and predicts the rest from
# above. All three find the same trees, in different numbers of steps.
#
# ?- load_grammar('owls.cfg', G),
#    forall(member(Name, ['top-down', 'shift-reduce', 'left-corner']),
#           ( parse_trace(G, "the owls hunt the mice", Trace, [algorithm(Name)]),
#             aggregate_all(count, trace_step(Trace, _), Steps),
#             format("~w ~d~n", [Name, Steps]) )).
print("== Steps to search a whole sentence")
for name in "top-down", "shift-reduce", "left-corner":
    print(name, len(trace(owls, "the owls hunt the mice", name)))

# A rule whose body begins with its own head is left-recursive. Top-down, it can be applied for
# ever without reading a word. Hornparse sees that coming and refuses; a bound on the steps lets
# you watch it happen.
#
# ?- load_grammar(text("NP -> NP 'too' | 'me'"), G),
#    catch(parse_count(G, "me too", _, [algorithm('top-down')]),
#          error(hornparse(refusal, _), _),
#          writeln(refused)),
#    parse_trace(G, "me too", Trace, [algorithm('top-down'), max_steps(5)]),
#    print_trace(Trace).
print("== Left recursion")
looping = Grammar.from_text("NP -> NP 'too' | 'me'")
try:
    looping.parse("me too", "top-down")
except RefusalError:
    print("refused")
print(trace(looping, "me too", "top-down", max_steps=5))

# Try it: add the empty rule "Det ->" to owls.cfg. Which parser refuses now, and why?
